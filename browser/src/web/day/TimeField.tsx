import { useState } from "preact/hooks";
import type { Report } from "../../data";
import { hms, wallClock, workingTime } from "../../time";
import { Field } from "../pieces";
import { useText } from "../text/text";

const YEAR = 366 * 86400;

export const shownTime = (report: Report, time: number, ends = false) => wallClock(report, time, ends) ?? hms(time);

/** With a calendar, a time without a date is on the day that was shown. */
function read(report: Report, typed: string, shown: string): number {
  const found = /^(?:(\d{4})[-/](\d\d?)[-/](\d\d?)[ T]+)?(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(typed.normalize("NFKC"));
  if (!found) return Number.NaN;
  const [, year, ...rest] = found;
  const [month, day, hours, minutes, seconds] = rest.map((digits) => (digits ?? "0").padStart(2, "0"));
  if (!report.shifts) return year ? Number.NaN : Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return workingTime(
    report.shifts,
    `${year ? `${year}-${month}-${day}` : shown.slice(0, 10)} ${hours}:${minutes}:${seconds}`,
  );
}

interface Props {
  report: Report;
  label: string;
  time: number;
  ends?: boolean;
  onCommit: (time: number) => void;
}

/** A moment of the plan: on the site's clock if there is a calendar, and else as working time. */
export function TimeField({ report, label, time, ends, onCommit }: Props) {
  const text = useText();
  const [invalid, setInvalid] = useState(false);
  const shown = shownTime(report, time, ends);
  function commit(typed: string) {
    const seconds = read(report, typed, shown);
    setInvalid(!(seconds < YEAR));
    if (seconds < YEAR) onCommit(seconds);
  }
  return (
    <span class={report.shifts ? "moment dated" : "moment"}>
      <Field label={label} value={shown} invalid={invalid} onCommit={commit} />
      {invalid && <small role="alert">{text.badTime(shown)}</small>}
    </span>
  );
}
