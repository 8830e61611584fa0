import { hms } from "../../time";
import { API, send } from "../http";
import { useAction } from "../loading";
import { Button, Trouble, Warnings } from "../pieces";
import { isActive, type Run } from "../shapes";
import { useText } from "../text/text";

interface Props {
  run: Run<unknown>;
  onChange: () => Promise<void>;
}

export function Stop({ run, onChange }: Props) {
  const [text, action] = [useText(), useAction()];
  const stop = () => action.run(() => send("POST", `${API}/runs/${run.id}/stop?wait=10`).then(onChange));
  return (
    <>
      <Button disabled={action.busy} onClick={stop}>
        {typeof run.status?.makespan === "number" ? text.stop : text.cancel}
      </Button>
      <Trouble error={action.error} />
    </>
  );
}

/** How a run stands, or why it has no result. */
export function RunState({ run, onChange }: Props) {
  const text = useText();
  const { state, status } = run;
  if (isActive(run)) {
    return (
      <div class="run-state">
        <progress
          key={status?.share == null}
          aria-label={text.states[state]}
          {...(status?.share != null && { value: status.share })}
        />
        <small>{status?.compiling ? text.compiling : text.states[state]}</small>
        <Stop run={run} onChange={onChange} />
      </div>
    );
  }
  if (run.summary) return <Warnings items={run.warnings} />;
  const reached = status?.makespan ? ` ${text.hadReached(hms(status.makespan))}` : "";
  return <Trouble error={run.error ?? { message: text.states[state] + reached }} />;
}
