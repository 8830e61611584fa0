import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Report } from "../data";
import { Gantt } from "../gantt/Gantt";
import { Figures } from "../overview/Figures";
import { Overview } from "../overview/Overview";
import { Playhead } from "../playhead";
import { Playback, SPEEDS } from "./Playback";

const SECONDS_TO_WATCH = 100;

export function PlanPage({ report }: { report: Report }) {
  const [selected, setSelected] = useState<number>();
  const top = useRef<HTMLDivElement>(null);
  // Made once: these depend on the plan alone, and a large plan's tables take a while.
  const { playhead, select, figures, overview } = useMemo(() => {
    const speed = SPEEDS.find((each) => report.makespan / each <= SECONDS_TO_WATCH) ?? Math.max(...SPEEDS);
    const playhead = new Playhead(report.makespan, speed);
    const select = (step: number) => {
      setSelected(step);
      playhead.pause();
      playhead.seek(report.steps[step].start);
    };
    const goTo = (step: number) => {
      select(step);
      top.current?.scrollIntoView();
    };
    return {
      playhead,
      select,
      figures: <Figures report={report} />,
      overview: <Overview report={report} onSelect={goTo} />,
    };
  }, [report]);
  useEffect(() => () => playhead.pause(), [playhead]);
  return (
    <>
      {figures}
      <div ref={top} class="player">
        <Playback report={report} playhead={playhead} selected={selected} onSelect={select} />
        <section class="card timeline">
          <Gantt report={report} playhead={playhead} selected={selected} onSelect={select} />
        </section>
      </div>
      {overview}
      {report.notes && <p class="help">{report.notes}</p>}
    </>
  );
}
