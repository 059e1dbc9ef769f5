import fs from "node:fs";
import type { Project } from "../config/project.js";
import { MdfmtError } from "../diagnostics.js";
import type { ChangedFiles } from "../discovery/changed-files.js";
import { discover } from "../discovery/discover.js";
import { readBytes, STDIN } from "../files/read.js";
import { failure, type Outcome } from "../run/outcome.js";
import type { Task } from "../run/task.js";
import { type StageTimes, timed } from "../run/stage-times.js";
import { withCommandHint } from "./command-hints.js";
import type { Request } from "./request.js";

export const STDIN_NAME = "<stdin>";

export interface Inputs {
  tasks: Task[];
  /** Inputs that need no formatting to know their outcome. */
  settled: Outcome[];
}

function statOf(path: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

export function isSameFile(first: string, second: string): boolean {
  const [source, target] = [first, second].map(statOf);
  return source?.isFile() === true && source.ino === target?.ino && source.dev === target.dev;
}

function checkOutputTarget(output: string, files: string[]): void {
  if (files.length > 1) throw new MdfmtError(`-o takes one input, and got ${files.length}; use -i for several`);
  if (files.some((file) => isSameFile(file, output))) throw new MdfmtError("-o names the input; use -i to rewrite it");
}

function stdinInputs({ run: { stdinFilepath }, action }: Request, project: Project): Inputs {
  const path = stdinFilepath ?? STDIN_NAME;
  try {
    if (stdinFilepath === undefined || !project.isIgnored(stdinFilepath)) {
      return { tasks: [{ path, source: STDIN, settings: project.settingsFor(stdinFilepath) }], settled: [] };
    }
    // An editor replaces its buffer with the output, so ignored input is echoed.
    const formatted = readBytes(STDIN, 0);
    return {
      tasks: [],
      settled: action === "print" ? [{ path, status: "unchanged", diagnostics: [], formatted }] : [],
    };
  } catch (error) {
    return { tasks: [], settled: [failure(path, error)] };
  }
}

export function inputsOf(request: Request, project: Project, chosen?: ChangedFiles, times?: StageTimes): Inputs {
  const { paths, action, run } = request;
  if (paths.length === 0) return timed(times, "config", () => stdinInputs(request, project));
  const folder = action === "print" ? paths.find((path) => statOf(path)?.isDirectory()) : undefined;
  if (folder !== undefined) {
    throw new MdfmtError("is a folder; say what to do with -i, --auto, --check, --diff or --list-files", {
      path: folder,
    });
  }

  const isPrinting = action === "print";
  const { files, streams, errors, skipped } = timed(times, "discover", () =>
    discover(paths, project, { isPrinting, only: chosen?.only }),
  );
  if (run.output !== undefined) checkOutputTarget(run.output, files);
  const settled = errors.map((error) => failure(error.path ?? "mdfmt", withCommandHint(error)));
  for (const { path, message } of skipped) {
    settled.push({ path, status: "skipped", diagnostics: [{ severity: "warning", message: `skipped: ${message}` }] });
  }
  const inputs: Inputs = { tasks: [], settled };
  timed(times, "config", () => {
    for (const path of files) {
      try {
        inputs.tasks.push({
          path,
          source: path,
          isRegularFile: !streams.has(path),
          settings: project.settingsFor(path),
        });
      } catch (error) {
        inputs.settled.push(failure(path, error));
      }
    }
  });
  return inputs;
}
