/** The table's columns, and how a cell's text stands in a part. The server reads numbers and lists out of the text. */
import { clamp } from "../../plan";
import { textWidth } from "../../text/words";
import type { Fault, PartData } from "../shapes";
import type { Text } from "../text/en";

export interface Column {
  name: keyof Text["columns"];
  /** In pixels, at the least. */
  width: number;
  /** The part's key, and for a value that takes several columns, which of how many this is. */
  key: string;
  item?: [at: number, of: number];
  numeric?: boolean;
}

const words = (name: Column["name"], width: number): Column => ({ name, width, key: name });
const number = (name: Column["name"], width = 88): Column => ({ name, width, key: name, numeric: true });

export const COLUMNS: Column[] = [
  words("id", 72),
  words("name", 130),
  number("duration", 100),
  words("tool", 90),
  words("after", 120),
  words("group", 92),
  words("skill", 88),
  number("workers", 72),
  words("needs", 84),
  ...(["x", "y", "z"] as const).map((name, at): Column => ({ ...number(name, 76), key: "position", item: [at, 3] })),
  number("wait"),
  number("service"),
  number("refit"),
  { ...number("shortest", 96), key: "duration_range", item: [0, 2] },
  { ...number("longest", 96), key: "duration_range", item: [1, 2] },
  words("notes", 200),
  words("unsettled", 200),
  words("node", 120),
];

export function cellText(part: PartData | undefined, { key, item }: Column): string {
  const value = part?.[key];
  if (!Array.isArray(value)) return String(value ?? "");
  if (item) return String(value[item[0]] ?? "");
  return value.some((each) => /[,;，；、\n]/.test(each)) ? JSON.stringify(value) : value.join(", ");
}

const [WIDEST, PADDING, ROWS_MEASURED] = [216, 30, 1000];

/** Where each column begins, and where the last ends. Those with text grow to fit it. */
export function edgesFor(parts: PartData[], first: number): number[] {
  const [edges, measured] = [[first], parts.slice(0, ROWS_MEASURED)];
  for (const column of COLUMNS) {
    const widths = column.numeric ? [] : measured.map((part) => 1.1 * textWidth(cellText(part, column)) + PADDING);
    edges.push(edges[edges.length - 1] + Math.round(clamp(Math.max(...widths), column.width, WIDEST)));
  }
  return edges;
}

export function withCell(part: PartData, { key, item }: Column, typed: string): PartData {
  const { [key]: old, ...rest } = part;
  if (!item) return typed ? { ...rest, [key]: typed } : rest;
  const items = Array.from({ length: item[1] }, (_, at) => (at === item[0] ? typed : ((old as unknown[])?.[at] ?? "")));
  return items.every((each) => each === "") ? rest : { ...rest, [key]: items };
}

export const isEstimate = (part: PartData | undefined, { key }: Column) =>
  part?.[key] !== undefined && (part.estimate as PartData | undefined)?.[key] === part[key];

/** The cells that a fault is about, as [row, column]. One about a whole row stands at its id. */
export function cellsOf({ path: [top, row, key, at] }: Fault): [number, number][] {
  if (top !== "parts" || typeof row !== "number") return [];
  const fits = (column: Column) => column.key === key && (!column.item || at === undefined || column.item[0] === at);
  const columns = [...COLUMNS.keys()].filter((index) => fits(COLUMNS[index]));
  return (columns.length ? columns : [0]).map((column) => [row, column]);
}
