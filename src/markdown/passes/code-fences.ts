import type { Options } from "../../options/formatting.js";
import { longestRunOf } from "../source/positions.js";
import { fenceAround, writtenFence, writtenInfoString } from "../source/spelling.js";
import type { Pass } from "./pass.js";

function fenceFor(content: string, infoString: string, written: string, fences: Options["fences"]): string {
  const character = infoString.includes("`") || (fences === "keep" && written[0] === "~") ? "~" : "`";
  const needed = fenceAround(content, character);
  if (fences === "minimal") return needed;
  return needed.padEnd(fences === "keep" ? written.length : longestRunOf(character, content) + 1, character);
}

/** All code is fenced, with as few backticks as are safe. */
export const codeFences: Pass = {
  name: "codeFences",
  visitor: ({ options }) => ({
    code(code, { page: { source } }) {
      const written = writtenFence(source, code);
      code.infoString = writtenInfoString(source, code, written);
      code.fence = fenceFor(code.value, code.infoString, written, options.fences);
    },
  }),
};
