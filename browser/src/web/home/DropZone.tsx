import { useEffect, useRef, useState } from "preact/hooks";
import { API, ask, send } from "../http";
import { openJob } from "../job/job";
import { useAction } from "../loading";
import { Button, FileButton, Trouble } from "../pieces";
import { isActive, type Run } from "../shapes";
import { useText } from "../text/text";

const ACCEPTED = ".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt,.json,.xml,.step,.stp,.p21,.glb,.gltf,.stl,.obj";
const UNITS = ["mm", "cm", "m", "in", "ft"];

/** Takes files that are dropped, chosen or pasted anywhere on the page. */
export function DropZone({ onChange }: { onChange: () => void }) {
  const [text, action] = [useText(), useAction()];
  const [over, setOver] = useState(false);
  const [unitless, setUnitless] = useState<File[]>();
  const here = useRef(true);

  function take(files: File[], unit?: string) {
    const isMesh = (file: File) => /\.(stl|obj)$/i.test(file.name);
    setUnitless(!unit && files.some(isMesh) ? files : undefined);
    if (!unit && files.some(isMesh)) return;
    // A GLB that comes with one other file is that job's model.
    const models = files.filter((file) => /\.glb$/i.test(file.name));
    const model = files.length === 2 && models.length === 1 ? models[0] : undefined;
    const jobs = files.filter((file) => file !== model);
    action.run(async () => {
      for (const file of jobs) {
        const query = new URLSearchParams({ filename: file.name, wait: "1", ...(isMesh(file) && { unit }) });
        let run = await ask<Run>("POST", `${API}/imports?${query}`, file);
        if (isActive(run)) onChange();
        while (isActive(run)) run = await ask<Run>("GET", `${API}/runs/${run.id}?wait=10`);
        if (run.job && model) await send("PUT", `${API}/jobs/${run.job}/model`, model).finally(onChange);
        if (run.job && jobs.length === 1 && here.current) openJob(run.job);
        else onChange();
      }
    });
  }

  useEffect(() => {
    const listening = new AbortController();
    const drop = (event: DragEvent) => {
      setOver(false);
      take([...(event.dataTransfer?.files ?? [])]);
    };
    const paste = ({ clipboardData }: ClipboardEvent) => {
      // Excel also puts a picture of the cells on the clipboard.
      const table = clipboardData?.getData("text/plain");
      take(table ? [new File([table], `${text.newJob}.tsv`)] : [...(clipboardData?.files ?? [])]);
    };
    addEventListener("dragover", () => setOver(true), listening);
    addEventListener("dragleave", () => setOver(false), listening);
    addEventListener("drop", drop, listening);
    addEventListener("paste", paste, listening);
    here.current = true;
    return () => {
      here.current = false;
      listening.abort();
    };
  }, [text]);

  const startEmpty = () =>
    action.run(async () => openJob((await ask<Run>("POST", `${API}/jobs`, { name: text.newJob, parts: [] })).id));

  return (
    <section class={over ? "drop over" : "drop"}>
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M12 16V4M7 9l5-5 5 5M4 15v5h16v-5" />
      </svg>
      <h2>{unitless ? text.unitQuestion(unitless[0].name) : action.busy ? text.uploading : text.drop}</h2>
      <p class="help">{text.dropHelp}</p>
      <div class="buttons">
        {unitless ? (
          <>
            {UNITS.map((unit) => (
              <Button key={unit} primary onClick={() => take(unitless, unit)}>
                {unit}
              </Button>
            ))}
            <Button onClick={() => setUnitless(undefined)}>{text.cancel}</Button>
          </>
        ) : (
          <>
            <FileButton primary disabled={action.busy} accept={ACCEPTED} onFiles={take}>
              {text.chooseFile}
            </FileButton>
            <Button disabled={action.busy} onClick={startEmpty}>
              {text.emptyJob}
            </Button>
          </>
        )}
      </div>
      <Trouble error={action.error} />
    </section>
  );
}
