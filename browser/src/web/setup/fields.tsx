/** The pieces of the settings' forms. */
import type { ComponentChildren } from "preact";
import { Card } from "../../overview/pieces";
import type { Job } from "../job/job";
import { Field, Remove } from "../pieces";
import type { Path, Value } from "../shapes";
import { useText } from "../text/text";

/** What is not a number is passed on as typed, for the server to say what is wrong with it. */
export function numberOf(typed: string): Value | undefined {
  const number = Number(typed.normalize("NFKC"));
  return typed === "" ? undefined : Number.isFinite(number) ? number : typed;
}

export const isFaulty = (job: Job, ...path: Path) =>
  job.saved.answer.faults.some((fault) => path.every((key, at) => fault.path[at] === key));

/** A card, with the faults of the job's `keys` that it edits. */
export function Section(props: { job: Job; title: string; keys: string[]; children: ComponentChildren }) {
  const text = useText();
  const faults = props.job.saved.answer.faults.filter(({ path }) => props.keys.includes(String(path[0] ?? "")));
  return (
    <Card title={props.title}>
      {props.children}
      {faults.length > 0 && (
        <p class="note warning trouble" role="alert">
          {faults.map(({ place, message }) => text.message(place ? `${place}: ${message}` : message)).join("\n")}
        </p>
      )}
    </Card>
  );
}

export function Line({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    <div class="line">
      <span>{label}</span>
      <div>{children}</div>
    </div>
  );
}

type NumberKey = "crew" | "tool_change" | "walking_speed" | "clearance";

export function NumberLine({ job, name, label, usual }: { job: Job; name: NumberKey; label: string; usual: number }) {
  return (
    <Line label={label}>
      <Field
        narrow
        label={label}
        value={job.saved.data[name] ?? usual}
        invalid={isFaulty(job, name)}
        onCommit={(typed) => job.change({ [name]: numberOf(typed) })}
      />
    </Line>
  );
}

const MOST_CHIPS = 100;

export function Chips<T>(props: { items: T[]; name: (item: T) => string; onChange: (items: T[]) => void }) {
  const { items, name, onChange } = props;
  const text = useText();
  return (
    <>
      {items.slice(-MOST_CHIPS).map((item, at) => (
        <span key={at} class="chip">
          {name(item)}
          <Remove label={text.remove(name(item))} onClick={() => onChange(items.filter((each) => each !== item))} />
        </span>
      ))}
      {items.length > MOST_CHIPS && <small>+ {items.length - MOST_CHIPS}</small>}
    </>
  );
}
