/** One round of training: the rules, the clock and the score, with nothing of the page. */
import type { Report } from "../data";
import { stepsByWorker } from "../plan";

/** `event` and `blockers` are indices into the report's events. */
export type Verdict =
  | { kind: "right"; event: number; waited: number }
  | { kind: "blocked"; event: number; blockers: number[] }
  | { kind: "wrongTool"; event: number; tool?: number }
  | { kind: "notNeeded" | "notOnCard" | "hintPart" | "hintTool"; event: number };

const TOLERANCE = 0.0025;

export class Round {
  readonly mistakes: Verdict[] = [];
  hints = 0;
  /** Working seconds so far. */
  clock = 0;
  /** The steps that are the trainee's, in the order of the plan. */
  readonly steps: number[];
  taken = 0;
  private readonly ends = new Map<number, number>();
  private readonly eventOf: number[] = [];
  private readonly eventsOf: number[][];
  private last?: number;
  private hinted?: number;

  /** With `worker`, the trainee follows that worker's card. Without, they do the whole job in any order. */
  constructor(
    private readonly report: Report,
    readonly worker?: number,
  ) {
    this.eventsOf = report.parts.map(() => []);
    report.events.forEach(({ part, action, step }, at) => {
      if (action) this.eventsOf[part].push(at);
      if (step !== undefined) this.eventOf[step] = at;
    });
    this.steps = worker === undefined ? [...report.steps.keys()] : stepsByWorker(report)[worker];
    this.catchUp();
  }

  get finished(): boolean {
    return this.taken === this.steps.length;
  }

  /** What is next to be done to a part, if anything is. */
  nextFor(part: number): number | undefined {
    return this.eventsOf[part].find((event) => !this.ends.has(event));
  }

  isOff(part: number): boolean {
    const done = this.eventsOf[part].filter((event) => this.ends.has(event));
    return done.length > 0 && this.report.events[done[done.length - 1]].action !== "refit";
  }

  attempt(event: number, tool?: number): Verdict {
    const verdict = this.judge(event, tool);
    if (verdict.kind === "right") {
      this.clock = this.endOf(event);
      this.ends.set(event, this.clock);
      this.last = this.report.events[event].part;
      this.taken++;
      this.catchUp();
    } else if (verdict.kind !== "notNeeded") this.mistakes.push(verdict);
    return verdict;
  }

  /** First the part, and when asked again, its tool. */
  hint(): Verdict {
    const event = this.worker === undefined ? this.soonest() : this.eventOf[this.steps[this.taken]];
    const kind = this.hinted === event ? "hintTool" : "hintPart";
    this.hinted = event;
    this.hints++;
    return { kind, event };
  }

  private judge(event: number, tool?: number): Verdict {
    const { part, step } = this.report.events[event];
    if (this.worker === undefined || step !== this.steps[this.taken]) {
      const blockers = this.blockers(event);
      if (blockers.length) return { kind: "blocked", event, blockers };
      if (this.worker !== undefined) return { kind: "notOnCard", event };
      if (step === undefined) return { kind: "notNeeded", event };
    }
    const needed = this.report.parts[part].tool;
    if (needed !== undefined && tool !== needed) return { kind: "wrongTool", event, tool };
    const waited = this.worker === undefined ? this.startOf(event) - this.clock - this.changeover(part) : 0;
    return { kind: "right", event, waited };
  }

  /** The undone tasks that an event directly waits for, seen through groups. */
  private blockers(event: number): number[] {
    const { events } = this.report;
    const reached = new Set(events[event].before);
    for (const at of reached) if (!events[at].action) for (const before of events[at].before) reached.add(before);
    return [...reached].filter((at) => events[at].action && !this.ends.has(at)).sort((a, b) => a - b);
  }

  /** For each event, when all that it waits for is over, waits included: never, while it is blocked. */
  private freeTimes(): number[] {
    const [free, cleared]: number[][] = [[], []];
    this.report.events.forEach(({ action, wait, before }, at) => {
      free[at] = before.reduce((latest, other) => Math.max(latest, cleared[other]), 0);
      cleared[at] = (action ? (this.ends.get(at) ?? Infinity) : free[at]) + wait;
    });
    return free;
  }

  private changeover(part: number): number {
    if (this.last === undefined) return 0;
    const { parts, toolChange, walkingSpeed } = this.report;
    const [from, to] = [parts[this.last], parts[part]];
    let seconds = 0;
    if (from.tool !== undefined && to.tool !== undefined) {
      seconds = typeof toolChange === "number" ? toolChange * +(from.tool !== to.tool) : toolChange[from.tool][to.tool];
    }
    const [here, there] = [from.position, to.position];
    if (here && there) seconds += Math.hypot(...here.map((value, axis) => value - there[axis])) / walkingSpeed;
    return Math.round(seconds * 1000) / 1000;
  }

  private startOf(event: number, free = this.freeTimes()): number {
    const changeover = this.changeover(this.report.events[event].part);
    if (this.report.afterWaiting) return Math.max(free[event], this.clock) + changeover;
    return Math.max(free[event], this.clock + changeover);
  }

  private endOf(event: number): number {
    const { start, end } = this.report.steps[this.report.events[event].step ?? -1];
    return this.worker === undefined ? this.startOf(event) + end - start : end;
  }

  private soonest(): number {
    const free = this.freeTimes();
    const left = this.eventOf.filter((event) => !this.ends.has(event));
    return left.reduce((best, event) => (this.startOf(event, free) < this.startOf(best, free) ? event : best));
  }

  /** On a card, the rest of the crew has done whatever the plan has done by the card's next step. */
  private catchUp(): void {
    if (this.worker === undefined) return;
    const [next, worker] = [this.steps[this.taken], this.worker];
    const until = this.report.steps[next]?.start ?? Infinity;
    const part = this.report.steps[next]?.part;
    this.report.steps.forEach((step, at) => {
      const isOver = step.end <= until + TOLERANCE && (step.part !== part || at < next);
      if (isOver && !step.workers.includes(worker)) this.ends.set(this.eventOf[at], step.end);
    });
  }
}
