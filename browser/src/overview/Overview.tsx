import type { Report, Step } from "../data";
import { PrecedenceGraph } from "../graph/PrecedenceGraph";
import { causeInWords, listed, percent, stepName, useWords, workerNames } from "../text/words";
import { hms, wallClock } from "../time";
import { Card, Estimate, Notes, Tool, useFirst } from "./pieces";
import "./overview.css";

interface Props {
  report: Report;
  onSelect: (step: number) => void;
}

const USES = ["working", "changing_tools", "walking", "waiting"] as const;

export function Overview({ report, onSelect }: Props) {
  const words = useWords();
  return (
    <div class="overview">
      <div>
        <Card title={words.workerTime}>
          <WorkerTimes report={report} />
        </Card>
        <Card title={words.toolsToBring}>
          <Tools report={report} />
        </Card>
      </div>
      <Card title={words.chain}>
        <Chain report={report} onSelect={onSelect} />
      </Card>
      <Card title={words.graph} wide>
        <PrecedenceGraph report={report} />
      </Card>
      <Card title={words.steps} wide>
        <Steps report={report} onSelect={onSelect} />
      </Card>
    </div>
  );
}

function WorkerTimes({ report }: { report: Report }) {
  const words = useWords();
  return (
    <figure class="scrolls" tabIndex={0} aria-label={words.workerTime}>
      <table class="times">
        <thead>
          <tr>
            <td />
            {USES.map((use) => (
              <th key={use} scope="col">
                <i class={`swatch ${use}`} />
                {words.activity[use]}
              </th>
            ))}
          </tr>
        </thead>
        {report.workers.map((worker) => (
          <tbody key={worker.name}>
            <tr>
              <th scope="row">
                <i class="dot" style={{ background: worker.colour }} />
                {words.worker(worker.name)}
              </th>
              {USES.map((use) => (
                <td key={use}>
                  {hms(worker[use])} <small>{percent(worker[use] / (report.makespan || 1))}</small>
                </td>
              ))}
            </tr>
            <tr>
              <td colSpan={5}>
                <div class="shares">
                  {USES.map((use) => (
                    <i key={use} class={`swatch ${use}`} style={{ flexGrow: worker[use] }} />
                  ))}
                </div>
              </td>
            </tr>
          </tbody>
        ))}
      </table>
    </figure>
  );
}

/** The most of `steps` that run at one time. */
function mostAtOnce(steps: Step[]): number {
  let running: Step[] = [];
  let most = 0;
  for (const step of steps) {
    running = [...running.filter((other) => other.end > step.start + 0.0025), step];
    most = Math.max(most, running.length);
  }
  return most;
}

function Tools({ report }: { report: Report }) {
  const words = useWords();
  const uses = [...report.tools, ...report.resources].map(({ name }) => ({ name, steps: [] as Step[] }));
  for (const step of report.steps) {
    uses[report.parts[step.part].tool ?? -1]?.steps.push(step);
    for (const resource of step.needs) uses[report.tools.length + resource].steps.push(step);
  }
  if (!uses.some(({ steps }) => steps.length)) return <p class="help">{words.noTool}</p>;
  return (
    <>
      <table>
        <thead>
          <tr>
            {[words.tool, words.quantity, words.steps, words.usedBy].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {uses.map(({ name, steps }, at) => {
            const users = [...new Set(steps.flatMap((step) => step.workers))].sort((a, b) => a - b);
            const names = users.map((worker) => workerNames(words, report, [worker]));
            return (
              steps.length > 0 && (
                <tr key={at}>
                  <td>
                    <i class="swatch" style={{ background: report.tools[at]?.colour }} />
                    {name}
                  </td>
                  <td>{mostAtOnce(steps)}</td>
                  <td>{steps.length}</td>
                  <td>{listed(words, names, 4)}</td>
                </tr>
              )
            );
          })}
        </tbody>
      </table>
      <p class="help">{words.quantityHelp}</p>
    </>
  );
}

function StepLink({ report, step, onSelect }: Props & { step: number }) {
  return (
    <button type="button" class="link" onClick={() => onSelect(step)}>
      {stepName(useWords(), report, report.steps[step])}
    </button>
  );
}

function Chain({ report, onSelect }: Props) {
  const words = useWords();
  const [chain, more] = useFirst(report.chain, 100);
  return (
    <>
      <p class="help">{words.chainHelp}</p>
      <div class="chain">
        <ol>
          {chain.map((at) => (
            <li key={at}>
              <time>{hms(report.steps[at].start)}</time>
              <div>
                <StepLink report={report} step={at} onSelect={onSelect} />{" "}
                <small>{causeInWords(words, report, report.steps[at])}</small>
              </div>
            </li>
          ))}
        </ol>
        {more}
      </div>
    </>
  );
}

function Steps({ report, onSelect }: Props) {
  const words = useWords();
  const [steps, more] = useFirst(report.steps, 150);
  const when = (time: number, ends: boolean) => wallClock(report, time, ends) ?? hms(time);
  return (
    <figure class="scrolls" tabIndex={0} aria-label={words.steps}>
      <table class="steps">
        <thead>
          <tr>
            {["#", words.start, words.end, words.step, words.tool, words.workers, words.notes].map((title) => (
              <th key={title}>{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {steps.map((step, at) => (
            <tr key={at}>
              <td>{at + 1}</td>
              <td>{when(step.start, false)}</td>
              <td>
                {when(step.end, step.end > step.start)}
                <Estimate part={report.parts[step.part]} of="duration" />
              </td>
              <td>
                <StepLink report={report} step={at} onSelect={onSelect} />
                {report.parts[step.part].target && <b class="badge">★ {words.target}</b>}
                {step.status && <small> ({words.status[step.status]})</small>}
              </td>
              <td>
                <Tool report={report} part={step.part} />
                {step.needs.map((resource) => ` + ${report.resources[resource].name}`)}
              </td>
              <td>{workerNames(words, report, step.workers)}</td>
              <td>
                <Notes part={report.parts[step.part]} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </figure>
  );
}
