import { useMemo, useState } from "preact/hooks";
import { useWords } from "../../text/words";
import { send } from "../http";
import { type Job, tabOf } from "../job/job";
import { Remove, Warnings } from "../pieces";
import type { Fault } from "../shapes";
import { useText } from "../text/text";
import { COLUMNS, cellsOf } from "./columns";
import { Equipment } from "./Equipment";
import { idOf, withTargetToggled } from "./edits";
import { PartsTable } from "./PartsTable";
import type { Marks } from "./Row";
import { type Cell, only } from "./selection";
import "./parts.css";

export function PartsTab({ job }: { job: Job }) {
  const [words, text] = [useWords(), useText()];
  const { saved } = job;
  const [{ parts, targets }, { answer }] = [saved.data, saved];
  const [chosen, setSelection] = useState(only([0, 0]));
  // An undo may take away the chosen rows.
  const isGone = Math.max(chosen.active[0], chosen.corner[0]) > parts.length;
  const selection = useMemo(
    () => (isGone ? only([parts.length, 0]) : chosen),
    [isGone, chosen, isGone && parts.length],
  );
  const marks = useMemo(
    (): Marks => ({
      targets: new Set(targets?.map(String)),
      needed: new Set(answer.data.targets && answer.needed),
      faults: new Map(
        answer.faults.flatMap((fault) =>
          cellsOf(fault).map((cell) => [cell.join(" "), text.message(fault.message)] as const),
        ),
      ),
    }),
    [targets, answer, text],
  );
  const toggle = (id: string) => saved.edit(withTargetToggled(saved.data, id));
  const tasks = parts.filter((part) => part.duration !== undefined);
  const named = new Map(parts.map((part) => [idOf(part), part.name]));
  const dismiss = () => send("DELETE", `/ui/jobs/${job.id}/warnings`).then(() => saved.refresh());

  return (
    <>
      <Warnings items={answer.warnings} onClose={dismiss} />
      <section class="card targets">
        <h2>{text.targets}</h2>
        {[...marks.targets].map((id) => (
          <span key={id} class="chip target">
            ★ {String(named.get(id) ?? id)}
            <Remove label={text.remove(`${words.target} ${id}`)} onClick={() => toggle(id)} />
          </span>
        ))}
        {!marks.targets.size && <small>{text.pickTargets}</small>}
        {marks.needed.size > 0 && (
          <span class="come-off">
            <i class="swatch needed" />
            {text.comeOff(tasks.filter((part) => marks.needed.has(idOf(part))).length, tasks.length)}
          </span>
        )}
      </section>
      <div class="editor">
        <div>
          <PartsTable job={job} marks={marks} selection={selection} onSelect={setSelection} />
          {parts.length > 0 && (
            <Faults
              faults={answer.faults.filter((fault) => tabOf(fault) === "parts")}
              onGo={(cell) => setSelection(only(cell))}
            />
          )}
        </div>
        <Equipment
          job={job}
          marks={marks}
          active={idOf(parts[selection.active[0]])}
          onPick={(id) => {
            toggle(id);
            setSelection(only([Math.max(parts.map(idOf).indexOf(id), 0), 0]));
          }}
        />
      </div>
    </>
  );
}

function Faults({ faults, onGo }: { faults: Fault[]; onGo: (cell: Cell) => void }) {
  const text = useText();
  if (!faults.length) return null;
  return (
    <section class="note warning faults">
      <b>{text.faults(faults.length)}</b>
      <ul>
        {faults.slice(0, 100).map((fault, at) => {
          const [cell] = cellsOf(fault);
          return (
            <li key={at}>
              {cell ? (
                <button type="button" class="link" onClick={() => onGo(cell)}>
                  {text.row(cell[0] + 1)}, {text.columns[COLUMNS[cell[1]].name]}
                </button>
              ) : fault.path[0] === "targets" ? (
                text.targets
              ) : (
                text.partsTable
              )}
              : {text.message(fault.message)}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
