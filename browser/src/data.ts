/** What `unfasten/report/page_data.py` writes. Times are seconds; items refer to each other by index. */
export interface Report {
  name?: string;
  notes?: string;
  makespan: number;
  bound?: number;
  optimal: boolean;
  oneWorker?: number;
  now?: number;
  afterWaiting: boolean;
  walkingSpeed: number;
  toolChange: number | number[][];
  tools: { name: string; colour: string }[];
  resources: { name: string; count: number }[];
  workers: Worker[];
  parts: Part[];
  steps: Step[];
  chain: number[];
  events: PartEvent[];
  /** With a calendar: the working time at which each shift begins, and the local time then. */
  shifts?: { at: number; opens: string }[];
  scene?: Scene;
}

export type Action = "remove" | "service" | "refit";
export type Triple = [number, number, number];
export type Turn = [number, number, number, number];

export interface Worker {
  name: string;
  colour: string;
  working: number;
  changing_tools: number;
  walking: number;
  waiting: number;
}

export interface Part {
  id: string;
  name?: string;
  tool?: number;
  position?: Triple;
  after: number[];
  group?: number;
  /** False for a group that is only a name. */
  task: boolean;
  target?: true;
  skill?: string;
  wait?: number;
  notes?: string;
  estimated?: ("duration" | "tool")[];
  unsettled?: string;
}

export type CauseKind = "start" | "part" | "wait" | "worker" | "interference" | "resource" | "fact" | "now" | "slack";

export interface Step {
  part: number;
  action: Action;
  workers: number[];
  needs: number[];
  start: number;
  end: number;
  status?: "done" | "running";
  /** The tool is changed from `begin` to `changed`, and the walk lasts until `end`. */
  changeovers: { worker: number; begin: number; changed: number; end: number }[];
  cause: { kind: CauseKind; step?: number; name?: string };
}

/** A node of the precedence graph, listed after those `before` it. Without `action`, nobody has to do it. */
export interface PartEvent {
  part: number;
  action?: Action;
  step?: number;
  wait: number;
  before: number[];
}

export interface Body {
  shape: string;
  scale: Triple;
}

/** A part in 3D. One without `body` is a node of the model. */
export interface Mover {
  part: number;
  path: Triple[];
  turns: Turn[];
  body?: Body;
}

export type Pose = [time: number, x: number, y: number, z: number, heading: number];

/** y is up, and the floor is at 0. */
export interface Scene {
  shapes: Record<string, { positions: number[]; normals: number[]; triangles: number[] }>;
  pathShares: number[];
  movers: Mover[];
  fixed: (Body & { centre: Triple; turn: Turn; colour: string })[];
  walks: Pose[][];
  workerHeight: number;
  bounds: [Triple, Triple];
  laydown: [Triple, Triple];
  view: Triple;
  /** Where this frame's 0 lies in the model's. */
  origin: Triple;
  colours: Record<"skin" | "trousers" | "frame" | "floor" | "mat", string>;
  model?: string;
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
