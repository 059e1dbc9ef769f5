// What the packages that the hot path departs from would cost, in this process and on one thread.
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { format } from "../../dist/index.js";
import { duration, ratio, section } from "../tables.js";

function timed(work) {
  const start = performance.now();
  return { result: work(), time: performance.now() - start };
}

export function remark({ documents }) {
  const texts = documents.map(([, bytes]) => String(bytes));
  const processor = unified().use(remarkParse).use(remarkGfm).use(remarkFrontmatter).use(remarkStringify).freeze();
  const own = timed(() => texts.map((text) => format(text)));
  const parsing = timed(() => texts.map((text) => processor.parse(text)));
  const printing = timed(() => parsing.result.map((tree) => processor.stringify(tree)));
  const rows = [
    ["mdfmt's `format()`: parse, passes, print and verify", own],
    ["remark-parse alone, once", parsing],
    ["remark-stringify alone", printing],
  ].map(([label, { time }]) => [label, duration(time), ratio(time, own.time)]);
  return section("Beside remark, in one run on one thread", ["On every file", "Time", "Ratio"], rows);
}
