import type { ListItem } from "mdast";
import type { Options } from "../../options/formatting.js";
import { writtenNumber } from "../source/spelling.js";
import type { Pass } from "./pass.js";

/** A marker has at most nine digits. */
const HIGHEST = 999_999_999;

function numbersOf(
  source: string,
  first: number,
  items: readonly ListItem[],
  { number, numbering }: Options,
): number[] {
  if (!number && numbering === "ones") return items.map((_, index) => (index === 0 ? first : Math.min(first, 1)));
  const written = (index: number): number | undefined => items[index] && writtenNumber(source, items[index]);
  if (!number && numbering === "keep") return items.map((_, index) => written(index)!);
  if (!number && numbering === "ones-or-count" && written(1) === 1 && (first !== 0 || written(2) === 1))
    return items.map((_, index) => (index === 0 ? first : 1));
  const repeats = !number && numbering === "preserve" && written(1) === first;
  const step = repeats || first + items.length - 1 > HIGHEST ? 0 : 1;
  return items.map((_, index) => first + index * step);
}

/** An ordered list keeps its start. By default it counts up, unless its first two items have one number. */
export const numberLists: Pass = {
  name: "numberLists",
  visitor: ({ options }) => ({
    list({ ordered, start, children }, { page }) {
      if (!ordered) return;
      const numbers = numbersOf(page.source, start ?? 1, children, options);
      const digits = options.padNumbers ? String(Math.max(numbers[0]!, numbers.at(-1)!)).length : 0;
      children.forEach((item, index) => {
        item.number = String(numbers[index]).padStart(digits, "0");
      });
    },
  }),
};
