/** Cells as Excel puts them on the clipboard. */
import Papa from "papaparse";

const FORMULA = /^(?!-[\d.]+$)[=+\-@]/;

/** An apostrophe keeps a spreadsheet from running text that looks like a formula. */
export const toClipboard = (block: string[][]) =>
  Papa.unparse(
    block.map((cells) => cells.map((cell) => cell.replace(FORMULA, "'$&"))),
    { delimiter: "\t" },
  );

export function fromClipboard(text: string): string[][] {
  const whole = text.replace(/\r?\n$/, "");
  const { data, errors } = Papa.parse<string[]>(whole, { delimiter: "\t" });
  // Excel leaves a cell such as `"A" side` as it is, which is then no quoting at all.
  const rows = errors.length || !data.length ? whole.split(/\r?\n/).map((line) => line.split("\t")) : data;
  return rows.map((cells) => cells.map((cell) => cell.replace(/^'(?=[=+\-@])/, "")));
}
