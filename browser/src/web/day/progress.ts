/** Where the work stands. The server keeps it as a progress file; here each begun step has an end, real or expected. */
import type { Action, Report } from "../../data";

interface Begun {
  part: string;
  action?: Action;
  workers: string[];
  start: number;
}

export interface Progress {
  now: number;
  done?: (Begun & { end: number })[];
  running?: (Begun & { remaining: number })[];
  absent?: string[];
}

export interface Fact extends Begun {
  end: number;
  done: boolean;
}

const keyOf = ({ part, action }: { part: string; action?: Action }) => `${action ?? "remove"} ${part}`;
const rounded = (seconds: number) => Math.round(seconds * 1000) / 1000;

/** A progress beside its plan. Steps are indexes into the report's. Each change returns the new progress. */
export class Day {
  private readonly facts = new Map<string, Fact>();
  /** The steps that are the next of all their workers, and wait for nothing that is still to do. */
  readonly next = new Set<number>();

  constructor(
    private readonly report: Report,
    readonly progress: Progress,
  ) {
    for (const step of progress.done ?? []) this.facts.set(keyOf(step), { ...step, done: true });
    for (const { remaining, ...step } of progress.running ?? []) {
      this.facts.set(keyOf(step), { ...step, end: progress.now + remaining, done: false });
    }
    const cleared: boolean[] = [];
    const blocked = new Set<number | undefined>();
    for (const { step, before } of report.events) {
      const isFree = before.every((event) => cleared[event]);
      if (!isFree) blocked.add(step);
      cleared.push(step === undefined ? isFree : Boolean(this.fact(step)?.done));
    }
    const taken = new Set<number>();
    report.steps.forEach(({ workers }, at) => {
      if (this.fact(at)?.done) return;
      if (!blocked.has(at) && !workers.some((worker) => taken.has(worker))) this.next.add(at);
      for (const worker of workers) taken.add(worker);
    });
  }

  planned(at: number): Fact {
    const { part, action, workers, start, end } = this.report.steps[at];
    const names = workers.map((worker) => this.report.workers[worker].name);
    return { part: this.report.parts[part].id, action, workers: names, start, end, done: false };
  }

  fact(at: number): Fact | undefined {
    const { part, action } = this.report.steps[at];
    return this.facts.get(keyOf({ part: this.report.parts[part].id, action }));
  }

  /** A step that has not begun is taken to start as planned, or when its workers came free if that was later. */
  expected(at: number): Fact {
    const planned = this.planned(at);
    const earlier = [...this.report.steps.keys()].slice(0, at).flatMap((other) => this.fact(other) ?? []);
    const own = earlier.filter(({ workers }) => workers.some((name) => planned.workers.includes(name)));
    const late = own.reduce((most, { end }) => Math.max(most, end - planned.start), 0);
    return this.fact(at) ?? { ...planned, start: planned.start + late, end: planned.end + late };
  }

  /** Seconds that a step takes beyond its plan. */
  delay(at: number): number {
    const [{ start, end }, fact] = [this.planned(at), this.fact(at)];
    return fact ? fact.end - fact.start - (end - start) : 0;
  }

  withStep(at: number, changes: Partial<Fact>): Progress {
    const fact = { ...this.expected(at), ...changes };
    return this.written(new Map(this.facts).set(keyOf(fact), { ...fact, end: Math.max(fact.start, fact.end) }));
  }

  withDelay(at: number, seconds: number): Progress {
    const [planned, { start }] = [this.planned(at), this.expected(at)];
    return this.withStep(at, { end: start + planned.end - planned.start + seconds });
  }

  without(at: number): Progress {
    const facts = new Map(this.facts);
    facts.delete(keyOf(this.planned(at)));
    return this.written(facts);
  }

  withNow(now: number): Progress {
    return this.written(this.facts, now);
  }

  /** With every step that nobody has reported on taken as it was planned. */
  onPlan(): Progress {
    const [facts, { now }] = [new Map(this.facts), this.progress];
    for (const at of this.report.steps.keys()) {
      const fact = this.fact(at) ?? this.planned(at);
      if (fact.start < now) facts.set(keyOf(fact), { ...fact, done: fact.end <= now + 0.0005 });
    }
    return this.written(facts);
  }

  /** The clock is put forward as far as the facts need. */
  private written(facts: Map<string, Fact>, wanted = this.progress.now): Progress {
    const all = [...facts.values()].map((fact) => ({ ...fact, start: rounded(fact.start), end: rounded(fact.end) }));
    const least = Math.max(rounded(wanted), this.report.now ?? 0);
    const now = all.reduce((latest, { done, start, end }) => Math.max(latest, done ? end : start), least);
    return {
      ...this.progress,
      now,
      done: all.flatMap(({ done, ...step }) => (done ? step : [])),
      running: all.flatMap(({ done, end, ...step }) =>
        done ? [] : { ...step, remaining: rounded(Math.max(end - now, 0)) },
      ),
    };
  }
}
