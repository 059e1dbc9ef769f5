import { indexEntryOf } from "./repository.js";

export function mayHoldMergeMarkers(text: string): boolean {
  return (text.includes("<<<") || text.includes(">>>>")) && /^\uFEFF?(?:<{3,}|>{7}) \S/m.test(text);
}

export function isConflicted(file: string): boolean {
  return indexEntryOf(file)?.isConflicted ?? false;
}
