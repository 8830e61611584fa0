import { useEffect, useMemo, useState } from "preact/hooks";
import type { Report, Scene, Triple } from "../../data";
import type { Job } from "../job/job";
import { useLoaded } from "../loading";
import type { PartData } from "../shapes";

const looksOf = (p: PartData) => [p.id, p.name, p.tool, p.position, p.after, p.group, p.node, "duration" in p];

/** The job to draw. It is loaded again after edits that change its looks, one load at a time, as a large one is slow. */
export function useEquipment({ id, saved: { answer } }: Job): { report?: Report; error?: unknown } {
  const looks = useMemo(
    () => (answer.faults.length ? undefined : JSON.stringify([answer.data.parts.map(looksOf), answer.model])),
    [answer],
  );
  const [asked, setAsked] = useState(looks);
  const { value, error, version, reload } = useLoaded<Report>(asked && `/ui/jobs/${id}/view`, asked);
  useEffect(() => {
    if (looks && version === asked) setAsked(looks);
  }, [looks, version, asked]);
  useEffect(() => {
    // The request may have met an edit with errors that is mended by now.
    if (error && looks === asked) reload();
  }, [answer]);
  const report = useMemo(() => {
    const needed = new Set(answer.needed);
    return value?.scene ? { ...value, scene: facing(value.scene, (part) => needed.has(value.parts[part].id)) } : value;
  }, [value]);
  return { report, error };
}

/** Seen from the side where the work is, and without the floor for laying parts down. */
function facing(scene: Scene, isNeeded: (part: number) => boolean): Scene {
  const places = scene.movers.filter(({ part }) => isNeeded(part)).map(({ path }) => path[0]);
  const toward = (axis: number) =>
    Math.abs(scene.view[axis]) * Math.sign(places.reduce((sum, place) => sum + place[axis], 0) || scene.view[axis]);
  const middle: Triple = [0, 0, 0];
  return { ...scene, view: [toward(0), scene.view[1], toward(2)], laydown: [middle, middle] };
}
