import type { State } from "./state.js";
import type { Report } from "./worker.js";

/** The bundle of worker.ts. A page that is opened from the disk may start a worker only from text. */
declare const WORKER_SOURCE: string;

/** A job that has run this long is given up for a newer one. */
const PATIENCE_MILLISECONDS = 3000;

/** Runs the worker on the latest state, and reports only on that. */
export class Formatter {
  readonly #url = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
  #worker: Worker | undefined;
  #waiting: State | undefined;
  #isBusy = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly onReport: (report: Report) => void) {}

  run(state: State): void {
    this.#waiting = state;
    if (!this.#isBusy) return this.#runWaiting();
    this.#timer ??= setTimeout(() => {
      this.#stop();
      this.#runWaiting();
    }, PATIENCE_MILLISECONDS);
  }

  #runWaiting(): void {
    clearTimeout(this.#timer);
    (this.#worker ??= this.#start()).postMessage(this.#waiting);
    [this.#waiting, this.#timer, this.#isBusy] = [undefined, undefined, true];
  }

  #finish(report: Report): void {
    this.#isBusy = false;
    if (this.#waiting) this.#runWaiting();
    else this.onReport(report);
  }

  #start(): Worker {
    const worker = new Worker(this.#url);
    worker.onmessage = ({ data }: MessageEvent<Report>) => this.#finish(data);
    worker.onerror = ({ message }) => {
      this.#stop();
      const notes = [{ severity: "error", message: `the formatter stopped: ${message}` } as const];
      this.#finish({ text: "", summary: "not formatted", notes, diff: [] });
    };
    return worker;
  }

  #stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
