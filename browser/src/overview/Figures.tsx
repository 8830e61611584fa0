import type { Report } from "../data";
import { label } from "../plan";
import { listed, percent, useWords } from "../text/words";
import { hms, wallClock } from "../time";

/** The headline figures, and what the planner has yet to confirm. */
export function Figures({ report }: { report: Report }) {
  const words = useWords();
  const { makespan, bound, workers, parts, oneWorker } = report;
  const share = (seconds: number) => (makespan ? seconds / makespan : 0);
  const working = workers.reduce((sum, worker) => sum + worker.working, 0) / workers.length;
  const targets = parts.filter((part) => part.target).map(label);
  const planned = [...new Set(report.steps.map((step) => parts[step.part]))];
  const estimated = planned.filter((part) => part.estimated).length;
  const unsettled = parts.filter((part) => part.unsettled);
  const dates = report.shifts && `${wallClock(report, 0)} → ${wallClock(report, makespan, true)}`;
  const gap = bound === undefined ? words.noBound : words.gap(percent(share(Math.max(makespan - bound, 0)), 1));
  const figures = [
    [words.makespan, hms(makespan), dates ?? (oneWorker && workers.length > 1 ? words.alone(hms(oneWorker)) : "")],
    [words.bound, bound === undefined ? "–" : hms(bound), report.optimal ? words.optimal : gap],
    [words.crew, workers.length, words.busy(percent(share(working)))],
    [words.steps, report.steps.length, targets.length ? words.targets(listed(words, targets, 3)) : words.everyPart],
  ];
  return (
    <>
      <dl class="figures">
        {figures.map(([name, value, detail]) => (
          <div key={name} class="card">
            <dt>{name}</dt>
            <dd>
              <b>{value}</b> <span>{detail}</span>
            </dd>
          </div>
        ))}
      </dl>
      {unsettled.length > 0 && (
        <details class="note warning" open={unsettled.length <= 3}>
          <summary>⚠ {words.unsettled(unsettled.length)}</summary>
          <ul>
            {unsettled.map((part) => (
              <li key={part.id}>
                <b>{label(part)}</b>: {part.unsettled}
              </li>
            ))}
          </ul>
        </details>
      )}
      {estimated > 0 && <p class="note">{words.estimates(estimated)}</p>}
    </>
  );
}
