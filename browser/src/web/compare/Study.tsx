import type { ComponentChildren } from "preact";
import { API } from "../http";
import { isOutdated, type Job } from "../job/job";
import { Button, Download } from "../pieces";
import { RunState } from "../plan/RunState";
import { isActive, type Run } from "../shapes";
import { useText } from "../text/text";

interface Props {
  job: Job;
  run?: Run<unknown>;
  title: string;
  help: string;
  request: object;
  options?: ComponentChildren;
  children: ComponentChildren;
}

/** A card that starts a study, and shows its last result. */
export function Study({ job, run, title, help, request, options, children }: Props) {
  const text = useText();
  return (
    <section class="card study">
      <div class="spread">
        <h2>{title}</h2>
        <div class="buttons">
          {options}
          <Button disabled={isActive(run)} onClick={() => job.start(request)}>
            {text.calculate}
          </Button>
        </div>
      </div>
      {run && <RunState run={run} onChange={job.reloadRuns} />}
      {run?.summary ? (
        <>
          {children}
          <div class="buttons files">
            {["png", "svg", "json"].map((extension) => (
              <Download key={extension} path={`${API}/runs/${run.id}/file.${extension}`} title="↓" />
            ))}
            {isOutdated(job, run) && <span class="chip outdated">{text.outdated}</span>}
          </div>
        </>
      ) : (
        <p class="help">{help}</p>
      )}
    </section>
  );
}
