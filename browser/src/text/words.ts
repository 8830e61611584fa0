import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Action, Report, Step } from "../data";
import { label } from "../plan";
import { en, type Words } from "./en";

export const Language = createContext<Words>(en);
export const useWords = () => useContext(Language);

export const percent = (share: number, digits = 0) => `${(100 * share).toFixed(digits)}%`;

/** Such as "Remove M1 Motor bolt". */
export const stepName = (words: Words, report: Report, step: { part: number; action?: Action }) =>
  `${words.action[step.action ?? "remove"]} ${label(report.parts[step.part])}`;

export const workerNames = (words: Words, report: Report, workers: number[]) =>
  workers.map((worker) => words.worker(report.workers[worker].name)).join(words.separator);

export function listed(words: Words, items: string[], most: number): string {
  const rest = items.length > most ? ` ${words.more(items.length - most)}` : "";
  return items.slice(0, most).join(words.separator) + rest;
}

export function causeInWords(words: Words, report: Report, { cause }: Step): string {
  const other = cause.step === undefined ? "" : stepName(words, report, report.steps[cause.step]);
  const name = cause.name ?? "";
  return words.cause[cause.kind](other, cause.kind === "worker" ? words.worker(name) : name);
}

const widthOf = (character: string) => (character >= "\u2e80" ? 12 : /[A-Z0-9mw]/.test(character) ? 7.6 : 6.2);

/** About how many pixels it takes in 12-pixel type. */
export const textWidth = (text: string) => [...text].reduce((sum, character) => sum + widthOf(character), 0);

/** Cut to about `pixels` of 12-pixel type. SVG text cannot be cut by a style. */
export function shorten(text: string, pixels: number): string {
  let [used, kept] = [0, ""];
  for (const character of text) {
    used += widthOf(character);
    if (used > pixels) return `${[...kept].slice(0, -1).join("")}…`;
    kept += character;
  }
  return kept;
}
