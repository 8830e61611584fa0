import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Report, Scene } from "../data";
import { clamp } from "../plan";
import { useWords } from "../text/words";
import type { Picture } from "./stage";
import { type Anchor, Viewer } from "./viewer";
import "./view3d.css";

/** A label that stays with a part or a worker. */
export interface Tag {
  anchor: Anchor;
  colour: string;
  content: ComponentChildren;
}

interface Props {
  report: Report;
  picture: Picture;
  tags: Tag[];
  follow?: number;
  onPick: (part: number) => void;
  onReset?: () => void;
}

const MOST_TARGET_TAGS = 3;
const KEYS: Record<string, [across: number, up: number, nearer: number]> = {
  ArrowLeft: [-0.15, 0, 1],
  ArrowRight: [0.15, 0, 1],
  ArrowUp: [0, 0.1, 1],
  ArrowDown: [0, -0.1, 1],
  "+": [0, 0, 1.2],
  "=": [0, 0, 1.2],
  "-": [0, 0, 1 / 1.2],
};

/** The equipment in 3D, or a line that says why there is no such view. */
export function View3d(props: Props) {
  const words = useWords();
  const [trouble, setTrouble] = useState<"noWebGl" | "badModel">();
  const { scene } = props.report;
  // A canvas whose context was given up cannot be drawn on again, so each scene gets its own.
  const key = useMemo(() => ({ scene }), [scene]);
  if (!scene || trouble) return <p class="no-view">{words[trouble ?? "noPositions"]}</p>;
  return <Canvas key={key} {...props} scene={scene} onTrouble={setTrouble} />;
}

function Canvas(props: Props & { scene: Scene; onTrouble: (trouble: "noWebGl" | "badModel") => void }) {
  const { report, scene, picture, follow, onPick, onReset, onTrouble } = props;
  const words = useWords();
  const canvas = useRef<HTMLCanvasElement>(null);
  const labels = useRef<HTMLDivElement>(null);
  const pressed = useRef([0, 0]);
  const [viewer, setViewer] = useState<Viewer>();
  const [seeThrough, setSeeThrough] = useState(false);

  const targets = seeThrough ? [...(viewer?.stage.targets ?? [])].slice(0, MOST_TARGET_TAGS) : [];
  const tags = [
    ...props.tags,
    ...targets.map((part): Tag => ({ anchor: { part }, colour: "var(--critical)", content: `★ ${words.target}` })),
  ];

  useEffect(() => {
    const element = canvas.current;
    const opened = element && Viewer.open(element, report, scene);
    if (!opened) return onTrouble("noWebGl");
    const loading = scene.model ? opened.stage.model.load(report, scene, scene.model) : Promise.resolve();
    loading.then(
      () => setViewer(Object.assign(element, { viewer: opened }).viewer),
      () => onTrouble("badModel"),
    );
    return () => opened.close();
  }, [report, scene, onTrouble]);

  useLayoutEffect(() => {
    if (!viewer) return;
    viewer.onDraw = () => {
      placeTags(viewer, tags, labels.current);
      canvas.current?.setAttribute("aria-busy", "false");
    };
    viewer.follow(follow);
    viewer.show(picture, seeThrough);
  });

  return (
    <div class="view3d">
      <canvas
        ref={canvas}
        tabIndex={0}
        role="img"
        aria-label={words.view3dHelp}
        onPointerDown={(event) => {
          pressed.current = [event.clientX, event.clientY];
        }}
        onClick={(event) => {
          if (Math.hypot(event.clientX - pressed.current[0], event.clientY - pressed.current[1]) > 6) return;
          const part = viewer?.partAt(event.offsetX, event.offsetY);
          if (part !== undefined) onPick(part);
        }}
        onKeyDown={(event) => {
          if (!(event.key in KEYS) || event.ctrlKey || event.metaKey || event.altKey) return;
          event.preventDefault();
          viewer?.orbit(...KEYS[event.key]);
        }}
      />
      <div ref={labels} class="tags" aria-hidden="true">
        {tags.map((tag, at) => (
          <span key={at} class="tag" style={{ "--tag": tag.colour }}>
            {tag.content}
          </span>
        ))}
      </div>
      <div class="view-buttons screen-only">
        <button type="button" aria-pressed={seeThrough} onClick={() => setSeeThrough(!seeThrough)}>
          {words.seeThrough}
        </button>
        <button
          type="button"
          onClick={() => {
            onReset?.();
            viewer?.reset();
          }}
        >
          {words.resetView}
        </button>
      </div>
      {!scene.model && <span class="caption">{words.schematic}</span>}
    </div>
  );
}

/** Put each label above its anchor, and higher still where it would cover another. */
function placeTags(viewer: Viewer, tags: Tag[], holder: HTMLElement | null): void {
  const elements = [...(holder?.children ?? [])] as HTMLElement[];
  const sizes = elements.map((element) => [element.offsetWidth, element.offsetHeight + 2]);
  const room = holder?.clientWidth ?? 0;
  const placed: { x: number; y: number; width: number }[] = [];
  elements.forEach((element, at) => {
    const pixel = tags[at] && viewer.pixelOf(tags[at].anchor);
    element.style.visibility = pixel ? "visible" : "hidden";
    if (!pixel) return;
    const [width, height] = sizes[at];
    const box = { x: clamp(pixel[0], width / 2, room - width / 2), y: pixel[1] - 8, width };
    const covers = (other: typeof box, y: number) =>
      Math.abs(other.x - box.x) < (other.width + width) / 2 && Math.abs(other.y - y) < height - 1;
    const heights = [0, -1, -2, -3, 1, 2].map((rows) => box.y + rows * height).filter((y) => y > height);
    box.y = heights.find((y) => !placed.some((other) => covers(other, y))) ?? box.y;
    placed.push(box);
    element.style.left = `${Math.round(box.x - width / 2)}px`;
    element.style.top = `${Math.round(box.y - height + 2)}px`;
    element.style.setProperty("--stem", `${Math.max(pixel[1] - box.y, 0)}px`);
  });
}
