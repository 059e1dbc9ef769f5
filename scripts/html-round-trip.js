// Renders each Markdown file of a folder, converts the HTML back, and counts those that then render the same page.
// Usage: node scripts/html-round-trip.js FOLDER
import fs from "node:fs";
import path from "node:path";
import { fromHtml as parseHtml } from "hast-util-from-html";
import { toHtml as serialise } from "hast-util-to-html";
import rehypeMinifyWhitespace from "rehype-minify-whitespace";
import { fromHtml, parse, toHtml } from "../dist/index.js";

/** Every element, attribute and character counts, but for the white space that a browser does not show. */
function pageOf(html) {
  const tree = parseHtml(html, { fragment: true });
  rehypeMinifyWhitespace()(tree);
  return serialise(tree);
}

function tagsIn(node) {
  if (node.type === "html") return node.value.match(/<[a-z]/gi)?.length ?? 0;
  return (node.children ?? []).reduce((sum, child) => sum + tagsIn(child), 0);
}

/** Copying the HTML would give the same page too, so the pages that gained tags are counted. */
function gainedTags(original, converted) {
  const [before, after] = [original, converted].map((text) => tagsIn(parse(text, { dialect: "commonmark" })));
  return after > before;
}

function differenceBetween(...pages) {
  const [before, after] = pages.map(pageOf);
  if (before === after) return undefined;
  let at = 0;
  while (before[at] === after[at]) at += 1;
  return [before, after].map((page) => JSON.stringify(page.slice(Math.max(0, at - 50), at + 70))).join("\n  ");
}

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("name a folder of Markdown files");
const names = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".md"));
let [same, withMoreTags] = [0, 0];
for (const name of names) {
  const original = fs.readFileSync(path.join(folder, name), "utf8");
  const html = toHtml(original);
  const converted = fromHtml(html);
  const difference = differenceBetween(html, toHtml(converted));
  if (difference) {
    console.log(`${name}\n  ${difference}`);
    continue;
  }
  same += 1;
  if (gainedTags(original, converted)) withMoreTags += 1;
}
console.log(`${same} of ${names.length} give the same page (${((100 * same) / names.length).toFixed(1)}%)`);
console.log(`${withMoreTags} of those have more HTML tags than the original`);
process.exitCode = same >= 0.98 * names.length ? 0 : 1;
