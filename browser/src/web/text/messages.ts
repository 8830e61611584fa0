/** The server's commonest messages in Chinese, phrase by phrase. Any other stays as it is. `_` stands for a value. */
const PHRASES: [english: string, chinese: string][] = [
  ["there is no part _.", "没有零件 $1。"],
  [" Did you mean _?", "是否应为 $1？"],
  ["duplicate id _. Give each part its own.", "编号 $1 重复，每个零件须有自己的编号。"],
  ['"id" is missing.', "缺少编号。"],
  ["is missing. Only a group, which has members, may go without one.", "未填写。只有含成员的组可以留空。"],
  ["these parts wait for each other, so none can start: ", "这些零件互相等待，都无法开始："],
  [
    " A group waits for its members, and they wait for whatever it waits for.",
    "组须等待其成员，成员须等待组的紧前工序。",
  ],
  ["these groups contain each other: ", "这些组互相包含："],
  ["a group without a duration is only a name. Put this on its members.", "没有拆卸时间的组只是名称，请填在其成员上。"],
  ["must be a time such as 90, 1.5 min or 0:01:30, not _.", "应为时间，如 90、1.5分钟 或 0:01:30，而不是 $1。"],
  ["must be a length such as 1.2 or 350 mm, not _.", "应为长度，如 1.2 或 350毫米，而不是 $1。"],
  ["must be a whole number, not _.", "应为整数，而不是 $1。"],
  ["must be a number, not _.", "应为数字，而不是 $1。"],
  ["must not be negative, but is _.", "不能为负数，现为 $1。"],
  ["must be at least _, but is _.", "至少应为 $1，现为 $2。"],
  ["must be more than _, but is _.", "应大于 $1，现为 $2。"],
  ["must not be empty.", "不能为空。"],
  ["a day may be 8 hours or 24. Give the time in h, min or s.", "一天可能是 8 或 24 小时，请用小时、分钟或秒。"],
  [
    " is ambiguous. Write _ for hours and minutes, or _ for minutes and seconds.",
    " 有歧义。时:分请写 $1，分:秒请写 $2。",
  ],
  ["must be [shortest, longest] with the duration, _, between them.", "拆卸时间 $1 须介于最短与最长之间。"],
  ["nobody in the crew has the skill _.", "班组中没有人具备工种 $1。"],
  ["takes a team of _, but the crew is _.", "需要 $1 人，但班组只有 $2 人。"],
  ["there is no resource _.", "没有共用设备 $1。"],
  [" List it under resources.", "请在“班组与工具”中添加。"],
  ["there is no tool _ in tool_change.", "更换工具时间表中没有 $1。"],
  ["there is no time for changing from _ to _.", "缺少从 $1 换到 $2 的时间。"],
  ["duplicate name _. Give each worker their own.", "姓名 $1 重复。"],
  ["must be a clock time from 00:00 to 24:00, such as 08:30.", "应为 00:00 至 24:00 的时刻，如 08:30。"],
  ["two spans of working hours overlap.", "两段工作时间重叠。"],
  ["this is not a workbook. Open it, and save it as .xlsx.", "这不是工作簿。请打开后另存为 .xlsx。"],
  ["there is no column _ and no column _.", "没有 $1 列和 $2 列。"],
  ["there is no column _.", "没有 $1 列。"],
  [" Name it so in a header row.", "请在表头中写明，如“编号”“拆卸时间”。"],
  ["these columns were not used: ", "未使用这些列："],
  [
    'there is no column of predecessors, such as "After", so nothing blocks anything.',
    "没有“紧前工序”列，因此零件之间没有先后关系。",
  ],
  [", row _, column ", "，第 $1 行，列 "],
];

const VALUE = '(".*?"|-?[\\d:]+(?:\\.\\d+)?)';
const PATTERNS = PHRASES.map(
  ([english, chinese]) =>
    [new RegExp(english.replace(/[.?[\]]/g, "\\$&").replace(/\b_\b/g, VALUE), "gi"), chinese] as const,
);

export const inChinese = (message: string) =>
  PATTERNS.reduce((text, [english, chinese]) => text.replace(english, chinese), message);
