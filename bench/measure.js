import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";

const UNFORMATTED = "#    Title\n\n\n\n*   item\n";
export const MEMORY_PROBE = fileURLToPath(new URL("peak-memory.cjs", import.meta.url));

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The processor time of all children so far, in ticks. Only Linux tells it. */
function childTicks() {
  if (process.platform !== "linux") return NaN;
  const fields = fs.readFileSync("/proc/self/stat", "utf8").split(") ").at(-1).split(" ");
  return Number(fields[13]) + Number(fields[14]);
}

/** Runs a tool once in a folder. With `probesMemory`, which suits only a Node program, `peak` is its peak in bytes. */
export function runOnce(workspace, { tool, folder, target = ".", probesMemory = false, timeout }) {
  const env = {
    ...workspace.env,
    ...tool.env,
    ...(probesMemory && { NODE_OPTIONS: `--require ${JSON.stringify(MEMORY_PROBE)}` }),
  };
  const stdio = ["ignore", "pipe", "pipe", "pipe"];
  const options = { cwd: folder.path, env, stdio, timeout, killSignal: "SIGKILL", maxBuffer: Infinity };
  const ticks = childTicks();
  const start = performance.now();
  const { status, signal, error, output } = spawnSync(tool.bin, [...tool.args, target], options);
  const time = performance.now() - start;
  const isTimedOut = error?.code === "ETIMEDOUT";
  if ((error && !isTimedOut) || signal === "SIGINT") throw error ?? new Error("interrupted");
  const [, stdout, stderr, peak] = output.map(String);
  return { time, cpu: childTicks() - ticks, peak: Number(peak), status, signal, isTimedOut, stdout, stderr };
}

function runChecked(workspace, job) {
  const result = runOnce(workspace, job);
  const { status, signal, stdout, stderr } = result;
  // A crash of Node exits with 1 too, but names no file.
  const hasFound = status === job.tool.foundStatus && stdout !== "" && !job.isClean;
  if (status === 0 || hasFound) return result;
  throw new Error(`${job.tool.label} ended with ${signal ?? `exit code ${status}`}:\n${stderr.slice(-2000)}`);
}

/** A tool that skips files looks fast, so it must first report a folder of unformatted files of the same names. */
function proveCoverage(workspace, job) {
  const decoy = (job.folder.decoy ??= workspace.folderOf(job.folder.names.map((name) => [name, UNFORMATTED])));
  const { stdout } = runChecked(workspace, { ...job, folder: decoy, isClean: false });
  const missed = decoy.names.find((name) => !stdout.includes(name));
  if (missed !== undefined) throw new Error(`${job.tool.label} did not check ${missed}`);
}

/**
 * The median time and the peak memory of each job. Jobs take turns, so that a change in the machine's load falls on all
 * alike. An untimed round comes first, to fill caches. A job marked `once` is too slow for either.
 */
export function measure(workspace, jobs, runs) {
  for (const job of jobs) {
    proveCoverage(workspace, job);
    if (!job.once) runChecked(workspace, job);
  }
  const samples = jobs.map(() => []);
  for (let round = 0; round < runs; round += 1) {
    for (const [index, job] of jobs.entries()) {
      if (round === 0 || !job.once) samples[index].push(runChecked(workspace, job));
    }
  }
  return samples.map(summarise);
}

/** Ticks are too coarse for a median, so `cpu` is a mean. */
export function summarise(results) {
  const cpu = results.reduce((sum, result) => sum + result.cpu, 0) / results.length;
  return { time: median(results.map(({ time }) => time)), cpu, peak: Math.max(...results.map(({ peak }) => peak)) };
}
