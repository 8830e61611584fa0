import type { JSX } from "preact";
import type { Report } from "../data";
import { colourOf, label } from "../plan";
import { shorten, stepName, useWords } from "../text/words";
import { hms, roundUp, wallClock } from "../time";
import type { Row } from "./rows";

/** The stretch of time in view, and the pixels that it is drawn on. */
export interface Frame {
  begin: number;
  end: number;
  width: number;
  rowHeight: number;
}

export const AXIS_HEIGHT = 28;
export const MARKS = { remove: "", service: "◆ ", refit: "↩ " };
export const toPixel = (frame: Frame, time: number) => ((time - frame.begin) / (frame.end - frame.begin)) * frame.width;

export function Axis({ report, frame, height }: { report: Report; frame: Frame; height: number }) {
  const words = useWords();
  const step = roundUp(((frame.end - frame.begin) / frame.width) * (report.shifts ? 115 : 72));
  const ticks: number[] = [];
  for (let at = Math.ceil(frame.begin / step) * step; at <= frame.end; at += step) ticks.push(at);
  const clocks = ticks.map((at) => (step >= 60 ? wallClock(report, at) : undefined));
  const sameDay = (at: number) => clocks[at]?.slice(0, 10) === clocks[at - 1]?.slice(0, 10);
  const line = (time: number, top: number) => `M${toPixel(frame, time)} ${top}V${height}`;
  const breaks = (report.shifts ?? []).filter(({ at }) => at > frame.begin && at < frame.end).slice(0, 300);
  return (
    <g>
      <rect class="ruler" width={frame.width} height={AXIS_HEIGHT - 4} />
      <path class="grid" d={ticks.map((at) => line(at, 0)).join("")} />
      <path class="break" d={breaks.map(({ at }) => line(at, AXIS_HEIGHT - 4)).join("")} />
      {ticks.map((time, at) => {
        const [x, text] = [toPixel(frame, time) + 4, clocks[at]?.slice(sameDay(at) ? 11 : 0) ?? hms(time)];
        return (
          shorten(text, frame.width - x) === text && (
            <text key={time} class="tick" x={x} y={16}>
              {text}
            </text>
          )
        );
      })}
      {report.now !== undefined && (
        <path class="now" d={line(report.now, 0)}>
          <title>{words.now}</title>
        </path>
      )}
    </g>
  );
}

export function Bars({ report, rows, frame }: { report: Report; rows: Row[]; frame: Frame }) {
  const words = useWords();
  const critical = new Set(report.chain);
  const x = (time: number) => Math.min(Math.max(toPixel(frame, time), -5), frame.width + 5);
  const paths = { waiting: "", changing_tools: "", walking: "", critical: "" };
  const bars: JSX.Element[] = [];
  rows.forEach((row, number) => {
    const [top, height] = [AXIS_HEIGHT + number * frame.rowHeight + 2, frame.rowHeight - 9];
    const middle = top + height / 2;
    const band = (begin: number, end: number, y: number, thick: number) =>
      x(end) > x(begin) ? `M${x(begin)} ${y}H${x(end)}v${thick}H${x(begin)}z` : "";
    if (row.worker !== undefined) paths.waiting += `M0 ${middle}H${frame.width}`;
    let drawnTo = -Infinity;
    for (const at of row.steps) {
      const step = report.steps[at];
      const [left, right] = [x(step.start), x(step.end)];
      const change = step.changeovers.find(({ worker }) => worker === row.worker);
      if (step.end < frame.begin || (change?.begin ?? step.start) > frame.end) continue;
      if (critical.has(at)) paths.critical += band(step.start, step.end, top + height + 1, 3);
      // Of the steps that fall on one pixel, the first is enough.
      if (right - left < 1 && right < drawnTo + 1) continue;
      drawnTo = right;
      if (change) {
        paths.changing_tools += band(change.begin, change.changed, middle - 5, 10);
        paths.walking += band(change.changed, change.end, middle - 5, 10);
      }
      const part = report.parts[step.part];
      const mark = (part.estimated ? "≈" : "") + MARKS[step.action];
      const room = (right - left - 1) * (12 / 10.5);
      const brief = [mark + part.id, part.id].find((text) => shorten(text, room) === text);
      const text = part.name && room > 110 ? shorten(mark + label(part), room - 12) : brief;
      bars.push(
        <g key={`${number} ${at}`} data-step={at} class={step.status}>
          <title>{`${stepName(words, report, step)}\n${hms(step.start)} – ${hms(step.end)}`}</title>
          <rect
            class={room > 3 ? "bar" : undefined}
            x={left}
            y={top}
            width={Math.max(right - left, 1.5)}
            height={height}
            rx={2}
            fill={colourOf(report, step.part)}
          />
          {text && (
            <text x={(left + right) / 2} y={middle + 4}>
              {text}
            </text>
          )}
        </g>,
      );
    }
  });
  return (
    <g class="bars">
      {Object.entries(paths).map(([name, d]) => (
        <path key={name} class={name} d={d} />
      ))}
      {bars}
    </g>
  );
}
