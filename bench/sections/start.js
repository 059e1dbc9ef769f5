import { runOnce, summarise } from "../measure.js";
import { codeCacheMade, forgetFirstRun } from "../subjects.js";
import { duration, section } from "../tables.js";
import { mdfmt } from "../tools.js";
import { editorJob } from "./targets.js";

const MOST_RUNS = 5;

export async function start(workspace, runs) {
  const [subject] = workspace.subjects;
  const job = { ...editorJob(workspace), tool: mdfmt(subject, "--no-cache") };
  const alone = { tool: { bin: "node", args: [] }, folder: workspace.folderOf([["a.cjs", ""]]), target: "a.cjs" };
  const samples = [[], [], []];
  for (let round = 0; round < Math.min(runs, MOST_RUNS); round += 1) {
    samples[0].push(runOnce(workspace, alone));
    forgetFirstRun(subject);
    samples[1].push(runOnce(workspace, job));
    await codeCacheMade(subject);
    samples[2].push(runOnce(workspace, job));
  }
  const labels = ["Node with an empty script", "the first after an install, with no code cache", "any later one"];
  return section(
    `Starting, on ${workspace.node.label}`,
    ["Run", "Time"],
    samples.map((results, index) => [labels[index], duration(summarise(results).time)]),
    `mdfmt checks ${job.folder.description}, and each figure comes from ${samples[0].length} runs.`,
  );
}
