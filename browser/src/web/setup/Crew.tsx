import { type Job, listOf } from "../job/job";
import { Button, Field, Remove } from "../pieces";
import type { Value, WorkerData } from "../shapes";
import { useText } from "../text/text";
import { isFaulty, NumberLine, numberOf, Section } from "./fields";

const MOST_WORKERS = 200;

export function Crew({ job }: { job: Job }) {
  const text = useText();
  const { crew = 2 } = job.saved.data;
  if (!Array.isArray(crew)) {
    const named = () =>
      Array.from({ length: Math.min(Number(crew) || 1, MOST_WORKERS) }, (_, at) => ({ name: `${at + 1}` }));
    return (
      <Section job={job} title={text.crew} keys={["crew"]}>
        <NumberLine job={job} name="crew" label={text.crewSize} usual={2} />
        <Button onClick={() => job.change({ crew: named() })}>{text.nameWorkers}</Button>
      </Section>
    );
  }

  const set = (row: number, keys: Partial<WorkerData>) =>
    job.change({ crew: crew.map((worker, at) => (at === row ? { ...worker, ...keys } : worker)) });
  const skillsOf = (typed: string) => (typed ? (/^(none|无|-)$/i.test(typed) ? [] : listOf(typed)) : undefined);
  const add = () => {
    let number = crew.length + 1;
    while (crew.some(({ name }) => name === `${number}`)) number++;
    job.change({ crew: [...crew, { name: `${number}` }] });
  };
  return (
    <Section job={job} title={text.crew} keys={["crew"]}>
      <div class="entry titles">
        <small>{text.name}</small>
        <small>{text.skills}</small>
      </div>
      {crew.map(({ name, skills }, row) => (
        <div key={row} class="entry">
          <Field
            label={`${text.name} ${row + 1}`}
            value={name}
            invalid={isFaulty(job, "crew", row)}
            onCommit={(name) => set(row, { name })}
          />
          <Field
            label={`${text.skills} ${row + 1}`}
            value={skills && (skills.join(", ") || text.noSkill)}
            placeholder={text.everySkill}
            onCommit={(typed) => set(row, { skills: skillsOf(typed) })}
          />
          <Remove label={text.remove(name)} onClick={() => job.change({ crew: crew.filter((_, at) => at !== row) })} />
        </div>
      ))}
      <p class="help">{text.skillsHelp}</p>
      <div class="buttons">
        <Button disabled={crew.length >= MOST_WORKERS} onClick={add}>
          {text.addWorker}
        </Button>
        <Button onClick={() => job.change({ crew: crew.length })}>{text.numberWorkers}</Button>
      </div>
    </Section>
  );
}

export function Resources({ job }: { job: Job }) {
  const text = useText();
  const { resources = {} } = job.saved.data;
  const set = (name: string, count?: Value) => {
    const { [name]: _, ...others } = resources;
    job.change({ resources: count === undefined ? others : { ...resources, [name]: count } });
  };
  return (
    <Section job={job} title={text.resources} keys={["resources"]}>
      {Object.entries(resources).map(([name, count]) => (
        <div key={name} class="entry">
          <span>{name}</span>
          <Field
            narrow
            label={name}
            value={count}
            invalid={isFaulty(job, "resources", name)}
            onCommit={(typed) => set(name, numberOf(typed))}
          />
          <Remove label={text.remove(name)} onClick={() => set(name)} />
        </div>
      ))}
      <Field
        label={text.addResource}
        value=""
        placeholder={text.addResource}
        onCommit={(name) => name && !Object.keys(resources).includes(name) && set(name, 1)}
      />
      <p class="help">{text.resourcesHelp}</p>
    </Section>
  );
}
