import path from "node:path";
import type { Folder } from "./folders.js";

/** Also ends a cycle. */
const MOST_PARENTS = 20;
const INHERIT = /^["']?INHERIT["']?[ \t]*:\s*(\S.*)/m;

/** Of `!ENV [NAME, base.yml]`, the fallback. */
function parentNamedIn(text: string): string | undefined {
  const value = INHERIT.exec(text)?.[1]!.split(/\s#/, 1)[0]!.trim();
  const name = value?.startsWith("!ENV") ? value.slice(value.lastIndexOf(",") + 1, -1).trim() : value;
  return name?.replace(/^(["'])(.*)\1$/, "$2");
}

/** The text of an MkDocs config, and then of each file that it inherits from. */
export function mkdocsSettings(folder: Folder, name: string): string[] {
  const texts: string[] = [];
  for (let file = name; texts.length <= MOST_PARENTS;) {
    const text = folder.read(file);
    if (text === undefined) break;
    texts.push(text);
    const parent = parentNamedIn(text);
    if (!parent) break;
    file = path.relative(folder.path, path.resolve(folder.path, path.dirname(file), parent));
  }
  return texts;
}

/** With its indented lines, its comments and the items of a list that is not indented. */
const EXTENSIONS = /^["']?markdown_extensions["']?[ \t]*:(.*(?:\r?\n(?![^\s#\]}-]).*)*)/m;

/** A table of extensions adds to the inherited ones, and a list replaces them. */
export function hasMkdocsExtension(texts: readonly string[], name: RegExp): boolean {
  for (const text of texts) {
    const plain = text.replace(/(?<!\S)#.*/g, "");
    const value = EXTENSIONS.exec(plain)?.[1]!.trim();
    if (value === undefined) continue;
    // An alias stands for something elsewhere in the file.
    if (name.test(/(?<!\S)\*\w/.test(value) ? plain : value)) return true;
    if (/^[-[]/.test(value)) return false;
  }
  return false;
}
