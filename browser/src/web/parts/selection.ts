/** The chosen cells: from the active one to a far corner. */
export type Cell = [row: number, column: number];

export interface Selection {
  active: Cell;
  corner: Cell;
}

export const only = (cell: Cell): Selection => ({ active: cell, corner: cell });

export function boundsOf({ active, corner }: Selection) {
  const [top, bottom] = [active[0], corner[0]].sort((a, b) => a - b);
  const [left, right] = [active[1], corner[1]].sort((a, b) => a - b);
  return { top, bottom, left, right };
}

/** A block of the selection's size. */
export function blockOf(selection: Selection, text: (row: number, column: number) => string): string[][] {
  const { top, bottom, left, right } = boundsOf(selection);
  const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
  return range(top, bottom).map((row) => range(left, right).map((column) => text(row, column)));
}

/** How far a key moves, in rows and columns. */
export function stepFor({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): Cell | undefined {
  const [far, way] = [ctrlKey || metaKey ? 1e6 : 1, shiftKey ? -1 : 1];
  const steps: Record<string, Cell | undefined> = {
    ArrowUp: [-far, 0],
    ArrowDown: [far, 0],
    ArrowLeft: [0, -far],
    ArrowRight: [0, far],
    PageUp: [-15, 0],
    PageDown: [15, 0],
    Home: [far > 1 ? -far : 0, -1e6],
    End: [far > 1 ? far : 0, 1e6],
    Enter: [way, 0],
    Tab: [0, way],
  };
  return steps[key];
}
