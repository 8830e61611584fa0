import { useState } from "preact/hooks";
import type { Report } from "../../data";
import { useFirst } from "../../overview/pieces";
import { stepName, useWords, workerNames } from "../../text/words";
import { Check, Field, Remove } from "../pieces";
import { useText } from "../text/text";
import type { Day, Progress } from "./progress";
import { shownTime, TimeField } from "./TimeField";

interface Props {
  report: Report;
  day: Day;
  onChange: (progress: Progress) => void;
}

export function Checklist(props: Props) {
  const { report, day } = props;
  const [words, text] = [useWords(), useText()];
  const [hideDone, setHideDone] = useState(false);
  const left = [...report.steps.keys()].filter((at) => !day.fact(at)?.done);
  const [steps, more] = useFirst(hideDone ? left : [...report.steps.keys()], 200);
  return (
    <section class="card">
      <div class="spread">
        <h2>{words.stepsDone(report.steps.length - left.length, report.steps.length)}</h2>
        <Check checked={hideDone} onChange={setHideDone}>
          {text.hideDone}
        </Check>
      </div>
      <p class="help">{text.dayHelp}</p>
      <div class="scrolls">
        <table class="checklist">
          <thead>
            <tr>
              {[words.step, words.workers, words.start, words.end, text.delay].map((title) => (
                <th key={title}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {steps.map((at) => (
              <Step key={at} at={at} {...props} />
            ))}
          </tbody>
        </table>
      </div>
      {more}
    </section>
  );
}

function Step({ report, day, at, onChange }: Props & { at: number }) {
  const [words, text] = [useWords(), useText()];
  const [invalid, setInvalid] = useState(false);
  const [step, fact] = [report.steps[at], day.fact(at)];
  const name = stepName(words, report, step);
  const time = (key: "start" | "end") => {
    const ends = key === "end";
    if (!fact) return shownTime(report, step[key], ends);
    const set = (time: number) => onChange(day.withStep(at, { [key]: time }));
    return <TimeField report={report} label={`${words[key]}: ${name}`} time={fact[key]} ends={ends} onCommit={set} />;
  };
  function delay(typed: string) {
    const minutes = Number(typed.normalize("NFKC").replace(",", "."));
    setInvalid(!(Math.abs(minutes) < 1e5));
    if (Math.abs(minutes) < 1e5) onChange(day.withDelay(at, minutes * 60));
  }
  // What an earlier replanning took as fact cannot be taken back.
  const untick = () =>
    step.status === "done" ? day.progress : step.status ? day.withStep(at, { done: false }) : day.without(at);
  return (
    <tr class={fact ? (fact.done ? "done" : "running") : day.next.has(at) ? "next" : undefined}>
      <td>
        <Check
          checked={Boolean(fact?.done)}
          onChange={(done) => onChange(done ? day.withStep(at, { done }) : untick())}
        >
          {name}
        </Check>
        {fact && !fact.done && (
          <span class="chip">
            {words.status.running}
            {!step.status && <Remove label={`${text.notBegun}: ${name}`} onClick={() => onChange(day.without(at))} />}
          </span>
        )}
      </td>
      <td>{workerNames(words, report, step.workers)}</td>
      <td>{time("start")}</td>
      <td>{time("end")}</td>
      <td>
        {(fact || day.next.has(at)) && (
          <Field
            narrow
            label={`${text.delay}: ${name}`}
            value={Math.round(day.delay(at) / 6) / 10 || ""}
            invalid={invalid}
            onCommit={delay}
          />
        )}
      </td>
    </tr>
  );
}
