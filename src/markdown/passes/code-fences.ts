import type { Options } from "../../options/formatting.js";
import { longestRunOf, skipSpaces, startOf } from "../source/positions.js";
import { fenceAround, writtenFence, writtenInfoString } from "../source/spelling.js";
import type { Pass } from "./pass.js";

const CELL = /^\{+[A-Za-z]/;

function fenceFor(content: string, infoString: string, written: string, fences: Options["fences"]): string {
  const character = infoString.includes("`") || (fences === "keep" && written[0] === "~") ? "~" : "`";
  const needed = fenceAround(content, character);
  if (fences === "minimal") return needed;
  if (fences === "keep") return needed.padEnd(written.length, character);
  const least = fences === "keep-length" && written[0] === character ? written.length : 0;
  return needed.padEnd(Math.max(least, longestRunOf(character, content) + 1), character);
}

/** By default all code is fenced, with as few backticks as are safe. */
export const codeFences: Pass = {
  name: "codeFences",
  visitor: ({ options, dialect: { keeps } }) => ({
    code(code, { page: { source } }) {
      const written = writtenFence(source, code);
      code.infoString = writtenInfoString(source, code, written);
      code.fence =
        written === "" && options.indentedCode === "keep"
          ? ""
          : fenceFor(code.value, code.infoString, written, options.fences);
      if (!keeps.cellFences || !CELL.test(code.infoString)) return;
      const fenceEnd = startOf(code) + written.length;
      code.fence = written;
      code.infoString = source.slice(fenceEnd, skipSpaces(source, fenceEnd)) + code.infoString;
    },
  }),
};
