import { type Job, listOf } from "../job/job";
import { Check, Field } from "../pieces";
import type { CalendarData } from "../shapes";
import { useText } from "../text/text";
import { Chips, isFaulty, Line, Section } from "./fields";

function dayShift(): CalendarData {
  const tomorrow = new Date(Date.now() + 86_400_000 - new Date().getTimezoneOffset() * 60_000);
  return {
    start: `${tomorrow.toISOString().slice(0, 10)}T08:00`,
    days: ["mon", "tue", "wed", "thu", "fri"],
    hours: spansOf("08:00-12:00, 13:00-17:00"),
  };
}

function spansOf(typed: string): string[][] | undefined {
  const spans = listOf(typed.normalize("NFKC")).map((span) => /^(.*?)\s*(?:[-–—~至]\s*(.*))?$/.exec(span) ?? []);
  return spans.length ? spans.map(([, from, to]) => [from ?? "", to ?? ""]) : undefined;
}

export function Calendar({ job }: { job: Job }) {
  const text = useText();
  const { calendar } = job.saved.data;
  const [days, holidays] = [calendar?.days ?? Object.keys(text.days), calendar?.holidays ?? []];
  const set = (keys: Partial<CalendarData>) => calendar && job.change({ calendar: { ...calendar, ...keys } });
  const toggle = (day: string) =>
    set({ days: Object.keys(text.days).filter((each) => days.includes(each) !== (each === day)) });
  return (
    <Section job={job} title={text.calendar} keys={["calendar"]}>
      <Check checked={Boolean(calendar)} onChange={(on) => job.change({ calendar: on ? dayShift() : undefined })}>
        {text.useCalendar}
      </Check>
      {calendar && (
        <>
          <Line label={text.workStarts}>
            <Field
              type="datetime-local"
              label={text.workStarts}
              value={calendar.start}
              invalid={isFaulty(job, "calendar", "start")}
              onCommit={(start) => set({ start })}
            />
          </Line>
          <Line label={text.workDays}>
            {Object.entries(text.days).map(([day, name]) => (
              <button key={day} type="button" aria-pressed={days.includes(day)} onClick={() => toggle(day)}>
                {name}
              </button>
            ))}
          </Line>
          <Line label={text.hours}>
            <Field
              label={text.hours}
              value={calendar.hours?.map((span) => span.join("-")).join(", ")}
              placeholder="00:00-24:00"
              invalid={isFaulty(job, "calendar", "hours")}
              onCommit={(typed) => set({ hours: spansOf(typed) })}
            />
          </Line>
          <Line label={text.holidays}>
            <Chips items={holidays} name={String} onChange={(holidays) => set({ holidays })} />
            <Field
              type="date"
              label={text.holidays}
              value=""
              onCommit={(day) => day && set({ holidays: [...new Set([...holidays, day])].sort() })}
            />
          </Line>
        </>
      )}
    </Section>
  );
}
