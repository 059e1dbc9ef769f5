import { MdfmtError, type Place } from "../../diagnostics.js";

export const MAX_NESTING = 100;

export function tooDeep({ line, column }: Partial<Place> = {}): MdfmtError {
  return new MdfmtError(`nesting is deeper than the limit of ${MAX_NESTING} levels`, { line, column });
}
