import { percent, useWords } from "../../text/words";
import { hms } from "../../time";
import { Chart, timeAxis } from "../Chart";
import type { Run } from "../shapes";
import { useText } from "../text/text";
import { RunState, Stop } from "./RunState";

/** A search under way: its best makespan comes down, and the proven bound goes up. */
export function Search({ run, onChange }: { run: Run; onChange: () => Promise<void> }) {
  const [words, text] = [useWords(), useText()];
  const { makespan, lower_bound: bound, elapsed, history } = run.status ?? {};
  if (typeof makespan !== "number" || !history?.length) {
    return (
      <section class="card search">
        <h2>{text.searching}</h2>
        <RunState run={run} onChange={onChange} />
      </section>
    );
  }

  const points: typeof history = [...history, [elapsed ?? 0, makespan, bound ?? null]];
  const values = points.flatMap(([, best, bound]) => [best, bound ?? best]);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = (high - low) / 12 + 1;
  const figures = [
    ["best", text.best, hms(makespan)],
    ["bound", words.bound, bound ? hms(bound) : "–"],
    ["gap", text.gap, bound ? percent(1 - bound / makespan, 1) : "–"],
  ];
  return (
    <section class="card search">
      <div class="spread">
        <h2>{text.searching}</h2>
        <Stop run={run} onChange={onChange} />
      </div>
      <dl>
        {figures.map(([kind, name, value]) => (
          <div key={kind} class={kind}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <Chart
        label={text.searching}
        height={340}
        across={timeAxis(0, Math.max((elapsed ?? 0) * 1.05, 3), text.searched)}
        up={timeAxis(Math.max(low - margin, 0), high + margin)}
      >
        {(x, y) => {
          const stairs = (of: 1 | 2) =>
            points
              .filter((point) => point[of] !== null)
              .map((point, at) =>
                at ? `H${x(point[0])}V${y(point[of] ?? 0)}` : `M${x(point[0])} ${y(point[of] ?? 0)}`,
              )
              .join("");
          return (
            <>
              <path
                class="between"
                d={points
                  .slice(1)
                  .map(([time], at) => {
                    const [since, best, least] = points[at];
                    return `M${x(since)} ${y(best)}H${x(time)}V${y(least ?? best)}H${x(since)}z`;
                  })
                  .join("")}
              />
              <path class="curve bound" d={stairs(2)} />
              <path class="curve" d={stairs(1)} />
              <circle class="point" cx={x(elapsed ?? 0)} cy={y(makespan)} r={4} />
            </>
          );
        }}
      </Chart>
      <p class="help">{text.boundHelp}</p>
    </section>
  );
}
