import type { Definition, Parents, RootContent } from "mdast";
import type { Pass } from "./pass.js";
import { isComment } from "../ast/queries.js";
import { holdsBlocks } from "../ast/walk.js";
import { writtenDefinition } from "../source/spelling.js";
import { planDefinitions } from "./plan-definitions.js";
import { minimalDestination } from "./inline/destinations.js";
import { allowsNormalising } from "./inline/rules.js";

const LABEL = /^\[(?:[^\]\\]|\\[^])*\]:/;
const DIGITS = /^\d+$/;
/** Wider than any number that a label is likely to be. */
const NUMBER_WIDTH = 30;

/** By code point, with numbers in the order of their value. */
function sortKeyOf({ identifier }: Definition): Buffer {
  return Buffer.from(DIGITS.test(identifier) ? identifier.padStart(NUMBER_WIDTH, "0") : identifier.toUpperCase());
}

function removeBlocks(source: string, parent: Parents, isRemoved: (block: RootContent) => boolean): void {
  const blocks = parent.children as RootContent[];
  blocks.forEach((block, index) => {
    if (index > 0 && isRemoved(blocks[index - 1]!)) block.gap = undefined;
    // It will lose the prefix that its later lines were written with.
    if (block.type === "definition") block.text = writtenDefinition(source, block, parent.prefix);
    if (holdsBlocks(block)) removeBlocks(source, block, isRemoved);
  });
  const rest = blocks.filter((block) => !isRemoved(block));
  // The blank lines of a loose item may have gone with its definitions.
  if (parent.type === "listItem" && rest.length < blocks.length) for (const block of rest.slice(1)) block.gap = "\n\n";
  parent.children = rest as Parents["children"];
}

export const sortDefinitions: Pass = {
  name: "sortDefinitions",
  allows: ({ definitions, dialect }) => ({
    definitionPlaces: definitions === "sorted",
    hasHiddenReferences: dialect !== "commonmark",
  }),
  visitor: ({ options, dialect }) =>
    options.definitions === "keep"
      ? undefined
      : {
          root(root, { page }) {
            const plan = planDefinitions(root, page.source, options, dialect);
            if (!plan) return;
            const { moved, dropped } = plan;
            removeBlocks(
              page.source,
              root,
              (block) => block.type === "definition" && (moved.has(block) || dropped.has(block)),
            );
            [...moved]
              .map((definition) => ({ definition, key: sortKeyOf(definition) }))
              .sort((a, b) => a.key.compare(b.key))
              .forEach(({ definition }, index) => {
                definition.gap = index > 0 ? "\n" : root.children.length > 0 ? "\n\n" : undefined;
                root.children.push(definition);
              });
          },
        },
};

/** A definition's label follows `--references`, and the rest `--link-destinations`, as a link's do in `inlineMarkup`. */
export const normaliseDefinitions: Pass = {
  name: "normaliseDefinitions",
  visitor: ({ options: { references, linkDestinations }, dialect }) =>
    (references === "keep" && linkDestinations === "keep") || !allowsNormalising(dialect)
      ? undefined
      : {
          definition(definition, { page, parent }) {
            const written = definition.text ?? writtenDefinition(page.source, definition, parent.prefix);
            const label = LABEL.exec(written)?.[0];
            if (!label || (dialect.extended && isComment(definition))) return;
            const destination = linkDestinations === "minimal" && minimalDestination(definition, "definition", dialect);
            // One that starts on the next line may be there to fit a width.
            const rest = written
              .slice(label.length)
              .replace(/^[ \t]*(?=\S)/, (space) => (linkDestinations === "trimmed" ? " " : space));
            const keepsLabel = references === "keep" || (dialect.extended && /[{^]/.test(label));
            definition.text =
              (keepsLabel ? label : `[${definition.identifier}]:`) + (destination ? ` ${destination}` : rest);
          },
        },
};
