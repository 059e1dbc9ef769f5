import { MdfmtError, type Place } from "../../diagnostics.js";

export const MAX_NESTING = 100;
/** This much further in than its container, a line is code or content, and opens or closes nothing. */
export const CODE_INDENT = 4;

export function tooDeep({ line, column }: Partial<Place> = {}): MdfmtError {
  return new MdfmtError(`nesting is deeper than the limit of ${MAX_NESTING} levels`, { line, column });
}
