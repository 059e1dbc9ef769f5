// The main thread settles what other threads hand back. Until the workers have started, it hands back to itself too:
// loading the formatters would slow their start, and costs less once they have changed V8's flags.
import type { Doubt } from "../markdown/changes.js";
import type { Report, SharedWork } from "./claims.js";
import { processFile } from "./process-file.js";
import type { Tools } from "./task.js";
import { isTuned } from "./tune-engine.js";

/** In characters. Only one thread can work it off, so it must not hold much of a run. */
const LONGEST_WAITING = 1_000_000;

export class Backlog {
  readonly #waiting: [index: number, doubt: Doubt | undefined][] = [];
  #length = 0;

  /** `tools` are the main thread's own. It clears their `handsBack` when the wait is over. */
  constructor(
    private readonly work: SharedWork,
    private readonly tools: Tools,
    private readonly onSettled: (report: Report) => void,
  ) {}

  /** Takes any thread's report. A file that has to be formatted whole does not wait. */
  readonly take = ([index, outcome]: Report): void => {
    if (!outcome.isHandedBack) return this.onSettled([index, outcome]);
    this.#waiting.push([index, outcome.doubt]);
    // A worker judges by this count, as it starts, whether to load the formatters.
    if (this.tools.handsBack) Atomics.add(this.work.formatterUses, 0, 1);
    this.#length += outcome.doubt?.source.length ?? Infinity;
    if (!this.tools.handsBack || this.#length > LONGEST_WAITING) this.workOff();
  };

  workOffIfDue(): void {
    if (this.tools.handsBack && isTuned(this.work.tuning!)) this.workOff();
  }

  workOff(): void {
    const { tasks, plan } = this.work;
    this.tools.handsBack = false;
    for (const [index, doubt] of this.#waiting.splice(0))
      this.onSettled([index, processFile(tasks[index]!, plan, this.tools, doubt)]);
  }
}
