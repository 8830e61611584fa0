import { hms } from "../../time";
import { isOutdated, type Job, openJob } from "../job/job";
import { Button } from "../pieces";
import { isActive, isPlan, type Run } from "../shapes";
import type { Text } from "../text/en";
import { useText } from "../text/text";

/** What sets a plan apart from the others of its job. */
export function planName(text: Text, { kind, request }: Run): string {
  if (kind === "replan") return text.replanned;
  const { crew, resources = {}, ...others } = request.overrides ?? {};
  const size = Array.isArray(crew) ? crew.length : crew;
  const counts = Object.entries(resources).map(([name, count]) => `${name} × ${count}`);
  return [...(size ? [text.workers(size)] : []), ...counts, ...Object.keys(others)].join(" · ") || text.asItIs;
}

export function PlanChoice({ job, plan }: { job: Job; plan: Run }) {
  const text = useText();
  return (
    <div class="plan-choice screen-only">
      <label>
        <small>{text.planInUse}</small>{" "}
        <select value={plan.id} onChange={(event) => job.choose(event.currentTarget.value)}>
          {job.runs.filter(isPlan).map(
            (run, at) =>
              run.summary && (
                <option key={run.id} value={run.id}>
                  {at + 1}. {planName(text, run)} – {hms(run.summary.makespan)}
                </option>
              ),
          )}
        </select>
      </label>
      {plan.state === "stopped" && <span class="chip">{text.states.stopped}</span>}
      {isOutdated(job, plan) && <span class="chip outdated">{text.outdated}</span>}
    </div>
  );
}

export function NoPlan({ job }: { job: Job }) {
  const text = useText();
  function plan() {
    openJob(job.id, "plan");
    if (!job.runs.some((run) => isPlan(run) && isActive(run))) job.start({ kind: "plan" });
  }
  return (
    <section class="card empty">
      <h2>{text.noPlan}</h2>
      <p class="help">{text.noPlanHelp}</p>
      <Button primary onClick={plan}>
        {text.makePlan}
      </Button>
    </section>
  );
}
