import { Graph, layout } from "@dagrejs/dagre";
import type { Folded } from "./folding";

export interface Point {
  x: number;
  y: number;
}

export interface Layout {
  width: number;
  height: number;
  centres: Map<number, Point>;
  routes: Point[][];
}

export const NODE_HEIGHT = 40;
const [GAP, RANK_GAP, MARGIN] = [10, 34, 6];
/** Past this many nodes and edges, untangling them would take seconds. */
const MOST_UNTANGLED = 450;

/** Left to right, each node after all that it waits for. */
export function layOut(graph: Folded, nodeWidth: number): Layout {
  return (graph.nodes.length + graph.edges.length > MOST_UNTANGLED ? inColumns : untangled)(graph, nodeWidth);
}

function untangled({ nodes, edges }: Folded, width: number): Layout {
  const graph = new Graph();
  graph.setGraph({ rankdir: "LR", nodesep: GAP, edgesep: 6, ranksep: RANK_GAP, marginx: MARGIN, marginy: MARGIN });
  for (const { key } of nodes) graph.setNode(`n${key}`, { width, height: NODE_HEIGHT });
  for (const [from, to] of edges) graph.setEdge(`n${from}`, `n${to}`, {});
  layout(graph);
  return {
    width: graph.graph().width,
    height: graph.graph().height,
    centres: new Map(nodes.map(({ key }) => [key, graph.node(`n${key}`)])),
    routes: edges.map(([from, to]) => {
      const [one, other] = [graph.node(`n${from}`), graph.node(`n${to}`)];
      const bends: Point[] = graph.edge(`n${from}`, `n${to}`).points.slice(1, -1);
      return route(one, bends.length > 1 ? bends : [], other, width);
    }),
  };
}

function inColumns({ nodes, edges }: Folded, width: number): Layout {
  const blockers = new Map(nodes.map(({ key }): [number, number[]] => [key, []]));
  for (const [from, to] of edges) blockers.get(to)?.push(from);
  const [centres, filled] = [new Map<number, Point>(), new Map<number, number>()];
  const size = { width: 0, height: 0 };
  // The nodes come in the order of the plan, so blockers are placed first.
  for (const { key } of nodes) {
    const left = (blockers.get(key) ?? []).reduce((most, each) => Math.max(most, centres.get(each)?.x ?? 0), 0);
    const x = left ? left + width + RANK_GAP : MARGIN + width / 2;
    const y = filled.get(x) ?? MARGIN + NODE_HEIGHT / 2;
    filled.set(x, y + NODE_HEIGHT + GAP);
    centres.set(key, { x, y });
    size.width = Math.max(size.width, x + width / 2 + MARGIN);
    size.height = Math.max(size.height, y + NODE_HEIGHT / 2 + MARGIN);
  }
  const at = (key: number) => centres.get(key) ?? { x: 0, y: 0 };
  return { ...size, centres, routes: edges.map(([from, to]) => route(at(from), [], at(to), width)) };
}

const route = (from: Point, bends: Point[], to: Point, width: number) => [
  { x: from.x + width / 2, y: from.y },
  ...bends,
  { x: to.x - width / 2 - 6, y: to.y },
];
