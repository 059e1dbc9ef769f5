// Usage: node bench/edits.js OLD NEW [OLD NEW]...
// Finds the paragraphs that were edited between two versions of a folder of Markdown, and counts the lines that each
// edit changes in each line-break mode.
import fs from "node:fs";
import path from "node:path";
import { diffArrays } from "diff";
import { format, parse } from "../dist/index.js";

const MODES = {
  "--width 80": { width: 80 },
  "--sentences --width 80": { sentences: true, width: 80 },
  "--clauses": { clauses: true },
};
/** A paragraph that keeps less of its words than this was replaced, not edited. */
const LEAST_KEPT = 0.6;

function paragraphsOf(file) {
  const source = format(fs.readFileSync(file, "utf8"), { wrap: "no" });
  const within = ({ type, position, children = [] }) =>
    type === "paragraph" ? [source.slice(position.start.offset, position.end.offset)] : children.flatMap(within);
  return within(parse(source));
}

function changesBetween(before, after) {
  return diffArrays(before, after).flatMap(({ added, removed, value }) => (added || removed ? value : []));
}

function isEdit(before, after) {
  const [was, is] = [before.split(" "), after.split(" ")];
  return 1 - changesBetween(was, is).length / (was.length + is.length) >= LEAST_KEPT;
}

function editsBetween(oldFolder, newFolder) {
  const pages = fs.readdirSync(oldFolder, { recursive: true }).filter((page) => page.endsWith(".md"));
  return pages.flatMap((page) => {
    if (!fs.existsSync(path.join(newFolder, page))) return [];
    const [was, is] = [oldFolder, newFolder].map((folder) => paragraphsOf(path.join(folder, page)));
    const added = is.filter((paragraph) => !was.includes(paragraph));
    return was.flatMap((before) => {
      const after = is.includes(before) ? undefined : added.find((paragraph) => isEdit(before, paragraph));
      return after && Math.max(before.length, after.length) > 80 ? [[before, after]] : [];
    });
  });
}

const folders = process.argv.slice(2);
if (folders.length === 0 || folders.length % 2 === 1) throw new Error("usage: edits.js OLD NEW [OLD NEW]...");
// Pages repeat paragraphs, and one edit counts once.
const edits = new Map(folders.flatMap((folder, at) => (at % 2 === 0 ? editsBetween(folder, folders[at + 1]) : [])));
console.log(`${edits.size} edited paragraphs of over 80 columns; lines removed and added for each`);
for (const [name, options] of Object.entries(MODES)) {
  const linesOf = (paragraph) => format(paragraph, options).split("\n");
  const changes = [...edits].map(([before, after]) => changesBetween(linesOf(before), linesOf(after)));
  const oneLine = changes.filter((lines) => lines.length <= 2).length;
  const mean = (changes.flat().length / edits.size).toFixed(2);
  const characters = (changes.flat().join("").length / edits.size).toFixed(0);
  const share = ((100 * oneLine) / edits.size).toFixed(0);
  console.log(`${name.padEnd(24)} ${mean} lines, ${characters} characters, ${share}% change one line`);
}
