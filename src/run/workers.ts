import path from "node:path";
import type * as Threads from "node:worker_threads";
import { messageOf } from "../diagnostics.js";
import { PACKAGE_ROOT, requireLate } from "../package-files.js";
import type { Report, SharedWork } from "./claims.js";

export interface Assignment extends SharedWork {
  cache: { buildId: string; memory: SharedArrayBuffer } | undefined;
}

export interface Crew {
  /** Resolves when every worker has ended and all their reports are in, with the cause if one of them died. */
  ended: Promise<string | undefined>;
  /** A thread is slow to start, so it is started first and told its work later. */
  assign(assignment: Assignment): void;
  /** The listener also gets the reports that have come so far. */
  listen(onReport: (report: Report) => void): void;
  dismiss(): void;
}

export function threadsModule(): typeof Threads {
  return requireLate("node:worker_threads");
}

/** Waiting for it slows both threads, and mdfmt's own code writes none. */
function passOnOutput(worker: Threads.Worker): void {
  for (const name of ["stdout", "stderr"] as const)
    if (!worker[name].readableFlowing) worker[name].on("data", (data: Buffer) => process[name].write(data));
}

export function startWorkers(count: number, runsPlugins: boolean): Crew {
  const { Worker } = threadsModule();
  const workers: Threads.Worker[] = [];
  const exits: Promise<unknown>[] = [];
  const unheard: Report[] = [];
  let onReport = (report: Report): void => void unheard.push(report);
  let cause: string | undefined;
  try {
    while (workers.length < count) {
      // Node would open this process's own streams at once, which takes milliseconds.
      const worker = new Worker(path.join(PACKAGE_ROOT, "bin", "worker.js"), { stdout: true, stderr: true });
      if (runsPlugins) passOnOutput(worker);
      worker.on("message", (reports: Report[]) => reports.forEach(onReport));
      worker.on("error", (error) => (cause = messageOf(error)));
      // After a death the run waits for all to end, which none does while its output is unread.
      worker.on("exit", (code) => code !== 0 && workers.forEach(passOnOutput));
      exits.push(new Promise((resolve) => worker.on("exit", resolve)));
      workers.push(worker);
    }
  } catch {
    // The system allows no more threads. The main thread takes whatever is left.
  }
  return {
    ended: Promise.all(exits).then(() => cause),
    assign: (assignment) => workers.forEach((worker) => worker.postMessage(assignment)),
    listen: (listener) => unheard.splice(0).forEach((onReport = listener)),
    dismiss: () => workers.forEach((worker) => void worker.terminate()),
  };
}
