// Seeded pages in a generator's own syntax, nested in lists, quotes and each other, for a comparison under the real
// generator. Each `<dialect>.js` here exports its pieces:
//
//   words    inline syntax, mixed into prose
//   leaves   whole blocks
//   wrappers [opening, indent, closing] around a body of blocks; a function gets the depth, to make its fence longer
//   without  the common pieces that the generator refuses, by name
//   extension
//
// As a command it prints JSON lines, one page each: node test/dialects/pages.js DIALECT [COUNT] [SEED]
import { pathToFileURL } from "node:url";

const WORDS = ["a", "the", "Word", "harbour", "ends.", "Next", "it's", "boats,", "and", "lighthouse", '"so"', "(too)"];
const MARKUP = [
  "*a b*",
  "**a b.**",
  "_a_",
  "`a b`",
  "[a b](/u)",
  "![a b](/i.png)",
  "[ref]",
  "-",
  "1.",
  "+",
  "#1",
  ":",
  "|",
];
const LEAVES = {
  rules: ["***", "- - -", "---"],
  fences: ["```js\na\n\n  b\n```", "~~~\na\n~~~", "````\n```\n````"],
  indentedCode: ["    code\n\n     more"],
  html: ["<div>\n  a\n</div>"],
  comments: ["<!-- a -->"],
  definitions: ["[ref]: /u"],
  tables: ["a|b\n-|:-\n1|`2`", "| a | b |\n|--:|---|\n| 1 | 2 |"],
  headings: ["#  Title #", "Title\n===", "Title\n---", "## Title"],
};
const MARKERS = ["- ", "* ", "+ ", "*   ", "1. ", "1.  ", "3. ", "* [ ] "];

/** Mulberry32. */
function randomFrom(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

const indented = (text, indent) => text.replace(/\n(?!\n)/g, `\n${indent}`);

export function pagesOf({ words, leaves, wrappers, without = [] }, count, seed) {
  const random = randomFrom(seed);
  const chance = (share) => random() < share;
  const oneOf = (items) => items[Math.floor(random() * items.length)];
  const series = (most, part, gap) =>
    Array.from({ length: 1 + Math.floor(random() * most) }, (_, index) => (index > 0 ? gap() : "") + part()).join("");
  const common = Object.entries(LEAVES).flatMap(([name, blocks]) => (without.includes(name) ? [] : blocks));

  const word = () => oneOf(chance(0.8) ? WORDS : chance(0.5) ? MARKUP : words);
  const space = () => (chance(0.78) ? " " : chance(0.8) ? "\n" : oneOf(["  ", " \n", "  \n", "\n  "]));
  const gap = () => (chance(0.8) ? "\n\n" : chance(0.75) ? "\n" : "\n\n\n");
  const prose = (most) => `${oneOf(WORDS)} ${series(most, word, space)}`;
  const blocks = (depth) => series(depth + 2, () => block(depth), gap);

  function list(depth) {
    const marker = oneOf(MARKERS);
    const indent = " ".repeat(chance(0.7) ? marker.replace("[ ] ", "").length : 4);
    const item = () => marker + indented(prose(8) + (chance(0.4) ? gap() + blocks(depth - 1) : ""), indent);
    return series(3, item, () => oneOf(["\n", "\n\n"]));
  }

  function wrapped(depth) {
    const wrapper = oneOf(wrappers);
    const [opening, indent, closing] = typeof wrapper === "function" ? wrapper(depth) : wrapper;
    const edge = () => oneOf(["\n", "\n\n"]);
    // An opening that ends in a space has its body beside it.
    const body = opening.endsWith(" ") ? blocks(depth - 1) : edge() + blocks(depth - 1);
    return opening + indented(body, indent) + (closing ? edge() + closing : "");
  }

  function block(depth) {
    if (depth === 0 || chance(0.5)) return chance(0.55) ? prose(14) : oneOf(chance(0.5) ? common : leaves);
    if (chance(0.5)) return wrapped(depth);
    return chance(0.75) ? list(depth) : blocks(depth - 1).replace(/^/gm, "> ");
  }

  return Array.from({ length: count }, () => `# Page\n\n${blocks(2)}\n`);
}

export function piecesOf(dialect) {
  return import(new URL(`./${dialect}.js`, import.meta.url));
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  const [dialect, count = 200, seed = 1] = process.argv.slice(2);
  const pieces = await piecesOf(dialect);
  pagesOf(pieces, Number(count), Number(seed)).forEach((input, index) => {
    console.log(JSON.stringify({ id: `page-${seed}-${index}`, ext: pieces.extension ?? "md", input }));
  });
}
