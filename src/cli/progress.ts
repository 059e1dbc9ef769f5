import { now } from "../run/stage-times.js";
import { stderr } from "./terminal.js";

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 50;
const CLEAR_LINE = "\r\x1B[K";

/** A line on the terminal that appears once a run has lasted, and is gone before anything else is printed. */
export class Progress {
  #isShown = false;
  #nextDrawing = QUIET_MILLISECONDS;

  readonly update = (done: number, total: number): void => {
    if (now() < this.#nextDrawing || done === total || !stderr.isTerminal || process.env.TERM === "dumb") return;
    this.#isShown = true;
    this.#nextDrawing = now() + REDRAW_MILLISECONDS;
    stderr.write(`${CLEAR_LINE}${done} of ${total} files`);
  };

  clear(): void {
    if (this.#isShown) stderr.write(CLEAR_LINE);
  }
}
