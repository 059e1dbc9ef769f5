import type { Root, RootContent } from "mdast";
import { MdfmtError } from "../../diagnostics.js";
import { originOf } from "../../editing/origin.js";
import { parseTree } from "../../editing/parse-tree.js";
import { haveSameShape } from "../../editing/same-tree.js";
import { stringifyTree } from "../../editing/stringify-tree.js";
import { sideEffect } from "../edits/splice.js";

/** Prints a parsed tree whose sections were edited, and checks that the blocks which it kept still say the same. */
export function printChecked(tree: Root): string {
  const { source } = originOf(tree)!;
  const text = stringifyTree(tree, source.reading);
  const { children } = parseTree(text, source.reading.options, source.reading.extensions);
  const wasThere = (block: RootContent): boolean => originOf(block)?.source === source;
  const changed = tree.children.find((block, at) =>
    wasThere(block)
      ? !haveSameShape([block], children.slice(at, at + 1), new Set())
      : block.type !== children[at]?.type,
  );
  if (changed && wasThere(changed)) throw sideEffect("the edit", changed);
  if (!changed && children.length === tree.children.length) return text;
  throw new MdfmtError("the new text would run into the text beside it, so nothing was changed; is a block left open?");
}
