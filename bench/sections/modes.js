import { measure } from "../measure.js";
import { duration, ratioWithin, section } from "../tables.js";
import { mdfmt } from "../tools.js";

const MODES = [[], ["--sentences"], ["--semantic"], ["--width", "80"]];
const LIMIT = 1.5;

export function modes(workspace, runs) {
  const { subjects, corpus, node } = workspace;
  const jobs = subjects.flatMap((subject) =>
    MODES.map((flags) => ({ tool: mdfmt(subject, "--no-cache", ...flags), folder: corpus })),
  );
  const rows = measure(workspace, jobs, runs).map(({ time }, index, results) => {
    const base = results[index - (index % MODES.length)];
    const comparison = base === results[index] ? [] : ratioWithin(time, base.time, LIMIT);
    return [jobs[index].tool.label, duration(time), ...comparison];
  });
  return section(`Line-break modes, on ${node.label}`, ["Command", "Time", "Ratio", "At most", "Result"], rows);
}
