// `mdfmt/browser`. Whatever this exports keeps working in later releases.
export { MdfmtError } from "../src/diagnostics.js";
export { check, format, formatDetailed, type FormatResult } from "../src/library/format.js";
export type { FormatOptions } from "../src/options/formatting.js";
