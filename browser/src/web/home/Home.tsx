import { useWords } from "../../text/words";
import { API, ask, send } from "../http";
import { openJob } from "../job/job";
import { useAction, useLoaded } from "../loading";
import { Remove, Trouble, When } from "../pieces";
import { RunState } from "../plan/RunState";
import { isActive, type JobHead, type Run } from "../shapes";
import { useText } from "../text/text";
import { DropZone } from "./DropZone";
import "./home.css";

interface Listing {
  examples: { id: string; name: string; parts: number; crew: number }[];
  jobs: JobHead[];
  /** Those that have not made a job. */
  imports: Run[];
}

export function Home() {
  const [words, text, action] = [useWords(), useText(), useAction()];
  const { value, error, reload } = useLoaded<Listing>("/ui/home", undefined, ({ imports }) => imports.some(isActive));
  const openExample = (id: string) =>
    action.run(async () => openJob((await ask<{ id: string }>("POST", `/ui/examples/${id}`)).id));
  const remove = (path: string) => action.run(() => send("DELETE", API + path).then(reload));
  return (
    <main class="home">
      <DropZone onChange={reload} />
      <Trouble error={error ?? action.error} />
      {value?.imports.map((run) => (
        <section key={run.id} class="card import">
          <div class="spread">
            <h2>{run.request.filename}</h2>
            {!isActive(run) && <Remove label={text.dismiss} onClick={() => remove(`/runs/${run.id}`)} />}
          </div>
          <RunState run={run} onChange={reload} />
        </section>
      ))}
      <section>
        <h2>{text.examples}</h2>
        <div class="examples">
          {value?.examples.map(({ id, name, parts, crew }) => {
            const [equipment, task] = (text.exampleNames[id] ?? name).split(/: |：/);
            return (
              <button key={id} type="button" class="card" onClick={() => openExample(id)}>
                <b>{equipment}</b> <span>{task}</span>{" "}
                <small>
                  {words.members(parts)} · {text.workers(crew)}
                </small>
              </button>
            );
          })}
        </div>
      </section>
      {!!value?.jobs.length && (
        <section>
          <h2>{text.yourJobs}</h2>
          <ul class="card jobs">
            {value.jobs.map((job) => {
              const name = job.name || words.untitled;
              return (
                <li key={job.id}>
                  <a href={`#/${job.id}/parts`}>{name}</a>
                  <small>{words.members(job.parts)}</small>
                  <small>
                    <When moment={job.changed} />
                  </small>
                  <Remove
                    label={text.remove(name)}
                    onClick={() => confirm(text.deleteJob(name)) && remove(`/jobs/${job.id}`)}
                  />
                </li>
              );
            })}
          </ul>
        </section>
      )}
      <p class="help">
        <a href={`${API}/docs`}>{text.api}</a>
      </p>
    </main>
  );
}
