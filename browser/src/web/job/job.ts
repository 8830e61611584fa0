/** What every tab of a job is given. */
import type { Saved } from "../saved";
import type { Fault, JobData, Run, StoredJob } from "../shapes";

export const TABS = ["parts", "setup", "plan", "compare", "day", "files"] as const;
export type Tab = (typeof TABS)[number];

export interface Job {
  id: string;
  saved: Saved<StoredJob>;
  /** Changes keys of the job. One that is undefined goes back to its default. */
  change: (keys: Partial<JobData>) => void;
  runs: Run[];
  /** The plan in use. */
  plan?: Run;
  reloadRuns: () => Promise<void>;
  /** Starts a run, once every edit is saved. */
  start: (request: object) => void;
  choose: (run: string) => void;
}

export function openJob(id: string, tab: Tab = "parts"): void {
  location.hash = `#/${id}/${tab}`;
}

export const tabOf = ({ path }: Fault): Tab => (path[0] === "parts" || path[0] === "targets" ? "parts" : "setup");

export const isOutdated = (job: Job, run: Run<unknown>) => run.revision !== job.saved.answer.revision;

export const lastOf = <T>(items: T[], fits: (item: T) => unknown): T | undefined => items.filter(fits).pop();

/** Text as a list: parted by commas, in either script. */
export const listOf = (typed: string) =>
  typed
    .split(/[,;，；、]/)
    .map((item) => item.trim())
    .filter(Boolean);
