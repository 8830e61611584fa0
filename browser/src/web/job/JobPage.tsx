import { useEffect, useState } from "preact/hooks";
import { useWords } from "../../text/words";
import { CompareTab } from "../compare/CompareTab";
import { DayTab } from "../day/DayTab";
import { API, send } from "../http";
import { useAction, useLoaded } from "../loading";
import { PartsTab } from "../parts/PartsTab";
import { Button, Trouble, Waiting } from "../pieces";
import { PlanTab } from "../plan/PlanTab";
import { useSaved } from "../saved";
import { SetupTab } from "../setup/SetupTab";
import { isActive, type Run, type StoredJob } from "../shapes";
import { useText } from "../text/text";
import { FilesTab } from "./FilesTab";
import { type Job, openJob, TABS, tabOf } from "./job";
import { SaveState, SaveTrouble } from "./SaveState";

const TIME_LIMITS = [10, 60, 600];
const PAGES = { parts: PartsTab, setup: SetupTab, plan: PlanTab, compare: CompareTab, day: DayTab, files: FilesTab };

export function JobPage(props: { id: string; tab: string; onTitle: (title: string) => void }) {
  const { id, onTitle } = props;
  const tab = TABS.find((name) => name === props.tab) ?? "parts";
  const [words, text, action] = [useWords(), useText(), useAction()];
  const [timeLimit, setTimeLimit] = useState("");
  const { saved, error } = useSaved<StoredJob>(`${API}/jobs/${id}`);
  const listed = useLoaded<{ runs: Run[]; chosen: string }>(`/ui/jobs/${id}/runs`, tab, (now) =>
    now.runs.some(isActive),
  );
  const title = saved ? String(saved.data.name || words.untitled) : "";
  useEffect(() => onTitle(title), [title, onTitle]);
  if (!saved || !listed.value) {
    return (
      <main>
        <Waiting error={error ?? listed.error} />
      </main>
    );
  }

  const { runs, chosen } = listed.value;
  const plans = runs.filter((run) => run.summary?.crew);
  const job: Job = {
    id,
    saved,
    runs,
    plan: plans.find((run) => run.id === chosen) ?? plans.pop(),
    change: (keys) => saved.edit({ ...saved.data, ...keys }),
    reloadRuns: listed.reload,
    choose: (run) => action.run(() => send("POST", `/ui/runs/${run}/choose`).then(listed.reload)),
    start: (request) =>
      action.run(async () => {
        if (!(await saved.settled())) return;
        const [fault] = saved.answer.faults;
        if (fault) return openJob(id, tabOf(fault));
        const limit =
          "kind" in request && request.kind === "plan" && timeLimit ? { time_limit: Number(timeLimit) } : {};
        await send("POST", `${API}/jobs/${id}/runs`, { ...request, ...limit });
        await listed.reload();
      }),
  };
  const { faults } = saved.answer;
  const Page = PAGES[tab];
  return (
    <>
      <div class="toolbar screen-only">
        <nav aria-label={words.views}>
          {TABS.map((name) => {
            const errors = faults.filter((fault) => tabOf(fault) === name).length;
            return (
              <a key={name} href={`#/${id}/${name}`} aria-current={name === tab ? "page" : undefined}>
                {text.tabs[name]}
                {errors > 0 && saved.data.parts.length > 0 && <b title={text.faults(errors)}>{errors}</b>}
              </a>
            );
          })}
        </nav>
        {(tab === "parts" || tab === "setup") && <SaveState saved={saved} />}
        {(tab === "plan" || tab === "compare") && (
          <label>
            <small>{text.searchFor}</small>{" "}
            <select value={timeLimit} onChange={(event) => setTimeLimit(event.currentTarget.value)}>
              <option value="">{text.untilNoGain}</option>
              {TIME_LIMITS.map((seconds) => (
                <option key={seconds} value={seconds}>
                  {text.seconds(seconds)}
                </option>
              ))}
            </select>
          </label>
        )}
        {tab !== "day" && tab !== "files" && (
          <Button
            primary
            disabled={runs.some((run) => isActive(run) && run.kind === "plan" && !run.request.overrides)}
            onClick={() => {
              openJob(id, "plan");
              job.start({ kind: "plan" });
            }}
          >
            {text.makePlan}
          </Button>
        )}
      </div>
      <main class={`tab-${tab}`}>
        <SaveTrouble saved={saved} />
        <Trouble error={action.error ?? (saved.state === "failed" ? undefined : listed.error)} />
        <Page job={job} />
      </main>
    </>
  );
}
