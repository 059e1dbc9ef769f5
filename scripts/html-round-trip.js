// Renders each Markdown file of a folder, converts the HTML back, and counts those that then render the same page.
// Usage: node scripts/html-round-trip.js FOLDER
import fs from "node:fs";
import path from "node:path";
import { fromHtml as parseHtml } from "hast-util-from-html";
import { toHtml as serialise } from "hast-util-to-html";
import rehypeMinifyWhitespace from "rehype-minify-whitespace";
import { fromHtml, toHtml } from "../dist/index.js";

/** Every element, attribute and character counts, but for the white space that a browser does not show. */
function pageOf(html) {
  const tree = parseHtml(html, { fragment: true });
  rehypeMinifyWhitespace()(tree);
  return serialise(tree);
}

function differenceIn(file) {
  const html = toHtml(fs.readFileSync(file, "utf8"));
  const [before, after] = [pageOf(html), pageOf(toHtml(fromHtml(html)))];
  if (before === after) return undefined;
  let at = 0;
  while (before[at] === after[at]) at += 1;
  return [before, after].map((page) => JSON.stringify(page.slice(Math.max(0, at - 50), at + 70))).join("\n  ");
}

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("name a folder of Markdown files");
const names = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".md"));
let same = 0;
for (const name of names) {
  const difference = differenceIn(path.join(folder, name));
  if (difference) console.log(`${name}\n  ${difference}`);
  else same += 1;
}
console.log(`${same} of ${names.length} give the same page (${((100 * same) / names.length).toFixed(1)}%)`);
process.exitCode = same >= 0.98 * names.length ? 0 : 1;
