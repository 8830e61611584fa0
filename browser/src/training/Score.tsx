import { useEffect, useRef } from "preact/hooks";
import type { Report } from "../data";
import { percent, useWords, workerNames } from "../text/words";
import { hms } from "../time";
import type { Round } from "./round";
import { verdictInWords } from "./verdicts";

export function Score({ report, round }: { report: Report; round: Round }) {
  const words = useWords();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  const best = round.worker === undefined ? report.oneWorker : undefined;
  const excess = best ? round.clock / best - 1 : 0;
  const compare = excess > 0 ? words.slower : words.faster;
  const facts = [
    [words.mode, round.worker === undefined ? words.wholeJob : words.card(workerNames(words, report, [round.worker]))],
    [words.date, new Date().toLocaleDateString(words.code, { dateStyle: "long" })],
    [words.steps, round.steps.length],
    [words.mistakes, round.mistakes.length],
    [words.hints, round.hints],
    [round.worker === undefined ? words.yourTime : words.cardTime, hms(round.clock)],
    ...(best === undefined ? [] : [[words.bestTime, hms(best)]]),
  ];
  return (
    <section class="score">
      <h2 ref={heading} tabIndex={-1}>
        {words.score}
      </h2>
      <label class="field">
        {words.trainee} <input type="text" />
      </label>
      <table>
        <tbody>
          {facts.map(([name, value]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{value}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {best !== undefined && (
        <p class="note right">{Math.abs(excess) < 0.0005 ? words.asFast : compare(percent(Math.abs(excess), 1))}</p>
      )}
      <button type="button" class="primary screen-only" onClick={() => print()}>
        {words.printScore}
      </button>
      {round.mistakes.length > 0 && (
        <ol aria-label={words.mistakes}>
          {round.mistakes.map((mistake, at) => (
            <li key={at}>{verdictInWords(words, report, mistake)}</li>
          ))}
        </ol>
      )}
    </section>
  );
}
