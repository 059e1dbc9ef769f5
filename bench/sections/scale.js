import path from "node:path";
import { measure } from "../measure.js";
import { duration, ratioWithin, section, size, verdict } from "../tables.js";
import { mdfmt } from "../tools.js";

const TIME_LIMIT = 10;
const MEMORY_LIMIT = 400e6;

export function scale(workspace, runs) {
  const copies = Array.from({ length: 10 }, (_, copy) =>
    workspace.documents.map(([name, bytes]) => [path.join(`copy-${copy}`, name), bytes]),
  );
  const folders = [workspace.corpus, workspace.folderOf(copies.flat())];
  const jobs = folders.map((folder) => ({
    tool: mdfmt(workspace.subjects[0], "--no-cache"),
    folder,
    probesMemory: true,
  }));
  const [small, large] = measure(workspace, jobs, runs);
  return section(
    `Ten times the files, on ${workspace.node.label}`,
    [`${jobs[0].tool.label} on`, "Peak memory", "Time", "Ratio", "At most", "Result"],
    [
      [folders[0].description, size(small.peak), duration(small.time)],
      [
        folders[1].description,
        size(large.peak),
        duration(large.time),
        ...ratioWithin(large.time, small.time, TIME_LIMIT),
      ],
    ],
    `Peak memory is to stay under ${size(MEMORY_LIMIT)}: ${verdict(large.peak < MEMORY_LIMIT)}.`,
  );
}
