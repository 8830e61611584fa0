import { type ComponentChildren, Fragment } from "preact";
import type { Report, Step } from "../data";
import { Estimate, Notes, Tool } from "../overview/pieces";
import { causeInWords, stepName, useWords, workerNames } from "../text/words";
import { hms, wallClock } from "../time";

interface Props {
  report: Report;
  step: Step;
  onSelect: (step: number) => void;
}

/** One step, and why it starts when it does. */
export function StepDetails({ report, step, onSelect }: Props) {
  const words = useWords();
  const part = report.parts[step.part];
  const cause = step.cause.step;
  const changeover = Math.max(0, ...step.changeovers.map(({ begin, end }) => end - begin));
  const facts: [string, ComponentChildren][] = [
    [words.time, [`${hms(step.start)} – ${hms(step.end)}`, <Estimate key="guess" part={part} of="duration" />]],
    [words.start, wallClock(report, step.start)],
    [words.workers, workerNames(words, report, step.workers)],
    [words.tool, <Tool key="tool" report={report} part={step.part} />],
    [words.changeover, changeover >= 0.5 && hms(changeover)],
    [words.skill, part.skill],
    [words.needs, step.needs.map((resource) => report.resources[resource].name).join(words.separator)],
    [words.waitAfter, step.action === "remove" && part.wait && hms(part.wait)],
  ];
  return (
    <>
      <h3>{stepName(words, report, step)}</h3>
      <p class="note why">
        <b>{words.why}</b>
        {causeInWords(words, report, step)}{" "}
        {cause !== undefined && (
          <button type="button" class="link" onClick={() => onSelect(cause)}>
            {words.showCause}
          </button>
        )}
      </p>
      <dl class="facts">
        {facts
          .filter(([, value]) => value)
          .map(([name, value]) => (
            <Fragment key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </Fragment>
          ))}
      </dl>
      <Notes part={part} />
    </>
  );
}
