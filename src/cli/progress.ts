import { now } from "../run/stage-times.js";
import { stderr } from "./terminal.js";

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 50;
const BAR_WIDTH = 20;
const CLEAR_LINE = "\r\x1B[K";

/** A line on the terminal that appears once a run has lasted, and is gone before anything else is printed. */
export class Progress {
  #isShown = false;
  #nextDrawing = QUIET_MILLISECONDS;

  readonly update = (done: number, total: number): void => {
    if (now() < this.#nextDrawing || done === total || !stderr.isTerminal || process.env.TERM === "dumb") return;
    this.#isShown = true;
    this.#nextDrawing = now() + REDRAW_MILLISECONDS;
    const bar = "#".repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH);
    stderr.write(`${CLEAR_LINE}[${bar}] ${done} of ${total} files`);
  };

  clear(): void {
    if (this.#isShown) stderr.write(CLEAR_LINE);
  }
}
