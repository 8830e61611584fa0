/** Small things that several parts of the page show alike. */
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Part, Report } from "../data";
import { usePrinting } from "../hooks";
import { colourOf, toolOf } from "../plan";
import { useWords } from "../text/words";

export function Card({ title, wide, children }: { title: string; wide?: boolean; children: ComponentChildren }) {
  return (
    <section class={wide ? "card wide" : "card"}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function Estimate({ part, of }: { part: Part; of: "duration" | "tool" }) {
  const words = useWords();
  return part.estimated?.includes(of) ? <abbr title={words.estimate}> ≈</abbr> : null;
}

export function Tool({ report, part }: { report: Report; part: number }) {
  const words = useWords();
  return (
    <>
      <i class="swatch" style={{ background: colourOf(report, part) }} />
      {toolOf(report, part)?.name ?? words.noTool}
      <Estimate part={report.parts[part]} of="tool" />
    </>
  );
}

export function Notes({ part }: { part: Part }) {
  return (
    <>
      {part.notes && <p class="note">{part.notes}</p>}
      {part.unsettled && <p class="note warning">⚠ {part.unsettled}</p>}
    </>
  );
}

/** The first few of a long list, and a button for the rest. Printing shows all. */
export function useFirst<T>(items: T[], few: number): [T[], ComponentChildren] {
  const words = useWords();
  const [all, setAll] = useState(false);
  if (usePrinting() || all || items.length <= few) return [items, null];
  return [
    items.slice(0, few),
    <button key="all" type="button" class="show-all" onClick={() => setAll(true)}>
      {words.showAll(items.length)}
    </button>,
  ];
}
