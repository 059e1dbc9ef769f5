import { loadVendor } from "../../package-files.js";

type RareBlocks = typeof import("../../vendor/rare-blocks.js");

/** The tests that need the tables of lines and containers, which are a tenth of a short run. Many pages need none. */
export function rareBlocks(): RareBlocks {
  return loadVendor<RareBlocks>("rare-blocks");
}
