import type { Report } from "./data";
import { clamp, lastUpTo } from "./plan";

const ROUND = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 28800, 86400];

/** A time as h:mm:ss. */
export function hms(seconds: number): string {
  const whole = Math.round(seconds);
  const two = (value: number) => String(Math.floor(value) % 60).padStart(2, "0");
  return `${Math.floor(whole / 3600)}:${two(whole / 60)}:${two(whole)}`;
}

/** The least round number of seconds that is at least `seconds`. */
export const roundUp = (seconds: number) => ROUND.find((step) => step >= seconds) ?? 86400 * Math.ceil(seconds / 86400);

/** The site's local time as "2027-03-05 08:00", if there is a calendar. What `ends` at a break ends before it. */
export function wallClock(report: Report, time: number, ends = false): string | undefined {
  if (!report.shifts) return undefined;
  const found = lastUpTo(report.shifts, ends ? time - 1e-4 : time, (shift) => shift.at);
  const { at, opens } = report.shifts[Math.max(found, 0)];
  // Taken as UTC, so that the reader's own time zone changes nothing.
  const moment = new Date(Date.parse(`${opens}Z`) + Math.round((time - at) * 1000));
  return moment.toISOString().slice(0, 16).replace("T", " ");
}

/** The working time at a local time such as "2027-03-05 08:00". In a break, that is when the break began. */
export function workingTime(shifts: NonNullable<Report["shifts"]>, local: string): number {
  const utc = (text: string) => Date.parse(`${text.replace(" ", "T")}Z`);
  const found = lastUpTo(shifts, utc(local), (shift) => utc(shift.opens));
  const { at, opens } = shifts[Math.max(found, 0)];
  return clamp(at + (utc(local) - utc(opens)) / 1000, 0, shifts[found + 1]?.at ?? Infinity);
}
