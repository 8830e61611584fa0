import { API } from "../http";
import { Download } from "../pieces";
import { NoPlan, PlanChoice } from "../plan/PlanChoice";
import { useText } from "../text/text";
import type { Job } from "./job";

export function FilesTab({ job }: { job: Job }) {
  const text = useText();
  const files = (path: string, outputs: [string, string[]][]) => (
    <div class="downloads">
      {outputs.map(([extension, [title, help]]) => (
        <Download key={path + extension} path={`${API}/${path}/file.${extension}`} title={title} help={help} />
      ))}
    </div>
  );
  const ofJob = Object.entries(text.jobOutputs).filter(([extension]) => extension !== "glb" || job.saved.answer.model);
  return (
    <>
      {job.plan ? (
        <>
          <PlanChoice job={job} plan={job.plan} />
          <section>
            <h2>{text.planFiles}</h2>
            {files(`runs/${job.plan.id}`, Object.entries(text.outputs))}
          </section>
        </>
      ) : (
        <NoPlan job={job} />
      )}
      <section>
        <h2>{text.jobFiles}</h2>
        {files(`jobs/${job.id}`, ofJob)}
      </section>
    </>
  );
}
