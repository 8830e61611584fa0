import { useMemo, useState } from "preact/hooks";
import type { Report } from "../../data";
import { Gantt } from "../../gantt/Gantt";
import { Playhead } from "../../playhead";

interface Props {
  report: Report;
  title?: string;
  seconds?: number;
  /** Where the cursor stands. */
  time?: number;
}

/** A Gantt chart that nothing plays along with. */
export function StillGantt({ report, time = 0, ...rest }: Props) {
  const [selected, setSelected] = useState<number>();
  const playhead = useMemo(() => Object.assign(new Playhead(report.makespan, 1), { time }), [report, time]);
  return (
    <section class="card timeline">
      <Gantt
        key={rest.seconds}
        report={report}
        playhead={playhead}
        selected={selected}
        onSelect={setSelected}
        {...rest}
      />
    </section>
  );
}
