import { useMemo } from "preact/hooks";
import type { Report } from "../../data";
import { PlanPage } from "../../playback/PlanPage";
import { type Job, lastOf } from "../job/job";
import { useLoaded } from "../loading";
import { Waiting } from "../pieces";
import { isActive, type Run } from "../shapes";
import { NoPlan, PlanChoice } from "./PlanChoice";
import { RunState } from "./RunState";
import { Search } from "./Search";

export const useReport = (plan?: Run) => useLoaded<Report>(plan && `/ui/runs/${plan.id}/view`);

export function PlanTab({ job }: { job: Job }) {
  const latest = lastOf(job.runs, (run) => run.kind === "plan" && !run.request.overrides);
  const { value: report, error } = useReport(job.plan);
  // The same element each time, so that a large plan is not drawn again whenever a run reports.
  const page = useMemo(() => report && <PlanPage key={job.plan?.id} report={report} />, [report]);
  if (latest && isActive(latest)) return <Search run={latest} onChange={job.reloadRuns} />;
  return (
    <>
      {latest && <RunState run={latest} onChange={job.reloadRuns} />}
      {job.plan ? <PlanChoice job={job} plan={job.plan} /> : <NoPlan job={job} />}
      {job.plan && (page ?? <Waiting error={error} />)}
    </>
  );
}
