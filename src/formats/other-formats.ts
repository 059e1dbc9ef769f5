import { loadVendor } from "../package-files.js";

type OtherFormats = typeof import("../vendor/other-formats.js");

/** Each one's reader and formatter. A Markdown run never loads them. */
export function otherFormats(): OtherFormats {
  return loadVendor<OtherFormats>("other-formats");
}
