import type { Definition, Parents, RootContent } from "mdast";
import type { Pass } from "./pass.js";
import { isComment, planDefinitions } from "./plan-definitions.js";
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

function removeBlocks(parent: Parents, isRemoved: (block: RootContent) => boolean): void {
  const blocks = parent.children as RootContent[];
  blocks.forEach((block, index) => {
    if (index > 0 && isRemoved(blocks[index - 1]!)) block.gap = undefined;
    if (block.type === "list" || block.prefix) removeBlocks(block as Parents, isRemoved);
  });
  const rest = blocks.filter((block) => !isRemoved(block));
  // The blank lines of a loose item may have gone with its definitions.
  if (parent.type === "listItem" && rest.length < blocks.length) for (const block of rest) block.gap = undefined;
  parent.children = rest as Parents["children"];
}

export const sortDefinitions: Pass = (options, dialect) =>
  options.definitions === "keep"
    ? undefined
    : {
        root(root) {
          const plan = planDefinitions(root, options, dialect);
          if (!plan) return;
          const { moved, dropped } = plan;
          removeBlocks(root, (block) => block.type === "definition" && (moved.has(block) || dropped.has(block)));
          [...moved]
            .map((definition) => ({ definition, key: sortKeyOf(definition) }))
            .sort((a, b) => a.key.compare(b.key))
            .forEach(({ definition }, index) => {
              definition.gap = index > 0 ? "\n" : undefined;
              root.children.push(definition);
            });
        },
      };

/** A definition's label follows `--references`, and the rest `--link-destinations`. */
export const respellDefinitions: Pass = ({ references, linkDestinations }, dialect) =>
  (references === "keep" && linkDestinations === "keep") || !allowsNormalising(dialect)
    ? undefined
    : {
        definition(definition) {
          const written = definition.written!;
          const label = LABEL.exec(written)?.[0];
          if (!label || (dialect.extended && isComment(definition))) return;
          const destination = linkDestinations === "minimal" && minimalDestination(definition, "definition", dialect);
          const keepsLabel = references === "keep" || (dialect.extended && /[{^]/.test(label));
          definition.written =
            (keepsLabel ? label : `[${definition.identifier}]:`) +
            (destination ? ` ${destination}` : written.slice(label.length));
        },
      };
