import type { Report } from "../data";
import { stepsByWorker } from "../plan";
import type { Words } from "../text/en";

export interface Row {
  name: string;
  steps: number[];
  worker?: number;
}

/** A row for each worker, and for each unit of a resource that is used. */
export function ganttRows(report: Report, words: Words): Row[] {
  const rows: Row[] = stepsByWorker(report).map((steps, worker) => ({
    name: words.worker(report.workers[worker].name),
    steps,
    worker,
  }));
  report.resources.forEach(({ name }, resource) => {
    const units: number[][] = [];
    report.steps.forEach((step, at) => {
      if (!step.needs.includes(resource)) return;
      const free = units.find((unit) => report.steps[unit[unit.length - 1]].end <= step.start + 0.0025);
      if (free) free.push(at);
      else units.push([at]);
    });
    rows.push(...units.map((steps, unit) => ({ name: units.length > 1 ? `${name} ${unit + 1}` : name, steps })));
  });
  return rows;
}
