import type { Report } from "../data";
import { label, toolOf } from "../plan";
import type { Words } from "../text/en";
import { listed, stepName } from "../text/words";
import { hms } from "../time";
import type { Verdict } from "./round";

export function verdictInWords(words: Words, report: Report, verdict: Verdict): string {
  const event = report.events[verdict.event];
  const [part, step] = [label(report.parts[event.part]), stepName(words, report, event)];
  switch (verdict.kind) {
    case "right":
      return words.right(step) + (verdict.waited >= 1 ? ` ${words.waited(hms(verdict.waited))}` : "");
    case "blocked": {
      const blockers = verdict.blockers.map((blocker) => stepName(words, report, report.events[blocker]));
      return words.blocked(part, listed(words, blockers, 4));
    }
    case "wrongTool":
      return words.wrongTool(part, report.tools[verdict.tool ?? -1]?.name ?? words.noTool);
    case "hintPart":
      return words.hintPart(step);
    case "hintTool":
      return words.hintTool(step, toolOf(report, event.part)?.name ?? words.noTool);
    default:
      return words[verdict.kind](part);
  }
}
