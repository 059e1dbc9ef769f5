import { measure } from "../measure.js";
import { duration, ratio, section, verdict } from "../tables.js";
import { dprint, mdfmt, oxfmt, prettier } from "../tools.js";

export function peers(workspace, runs) {
  const jobs = [
    { tool: mdfmt(workspace.subjects[0], "--no-cache") },
    { tool: oxfmt() },
    { tool: dprint(workspace) },
    { tool: prettier(), once: true },
  ].map((job) => ({ ...job, folder: workspace.corpus }));
  const times = measure(workspace, jobs, runs).map(({ time }) => time);
  const [ofMdfmt, ofOxfmt, ofDprint] = times;
  return section(
    `Beside other formatters, on ${workspace.node.label}`,
    ["Command", "Time", "Ratio to oxfmt"],
    jobs.map(({ tool, once }, index) => [
      tool.label + (once ? " (one run)" : ""),
      duration(times[index]),
      ratio(times[index], ofOxfmt),
    ]),
    `mdfmt takes ${ratio(ofMdfmt, ofDprint)} times dprint's time, of at most 1: ${verdict(ofMdfmt <= ofDprint)}.`,
  );
}
