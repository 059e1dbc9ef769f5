import { type Folder, memoised } from "./folders.js";
import { compileGlob } from "../files/glob.js";
import type { Values } from "./keys.js";
import type { Matcher } from "./patterns.js";

const PROPERTIES = ["end_of_line", "charset", "max_line_length", "indent_size", "tab_width"];

/** A section of an .editorconfig that sets something of use to mdfmt. */
export interface EditorconfigSection {
  folder: Folder;
  matches: Matcher;
  properties: Record<string, string>;
}

/** A glob with no slash fits at any depth. */
function matcherOf(glob: string): Matcher {
  const anchored = glob.includes("/") ? glob.replace(/^\//, "") : `**/${glob}`;
  return compileGlob(anchored, { crossing: "double", braces: true });
}

function parse(folder: Folder, text: string): { isRoot: boolean; sections: EditorconfigSection[] } {
  const blocks = [{ glob: "", properties: {} as Record<string, string> }];
  for (const line of text.split(/\r\n?|\n/).map((untrimmed) => untrimmed.trim())) {
    const header = /^\[(.+)\]\s*(?:[#;].*)?$/.exec(line);
    const pair = /^(\w+)\s*=\s*([^\s#;]+)/.exec(line.toLowerCase());
    if (header) blocks.push({ glob: header[1]!, properties: {} });
    else if (pair) blocks.at(-1)!.properties[pair[1]!] = pair[2]!;
  }
  const sections = blocks
    .slice(1)
    .filter(({ properties }) => PROPERTIES.some((name) => name in properties))
    .map(({ glob, properties }) => ({ folder, matches: matcherOf(glob), properties }));
  return { isRoot: blocks[0]!.properties.root === "true", sections };
}

/** Gives the sections that may apply in a folder, weakest first. */
export function sectionLookup(): (folder: Folder | undefined) => readonly EditorconfigSection[] {
  const sectionsAt: (folder: Folder | undefined) => readonly EditorconfigSection[] = memoised((folder) => {
    if (!folder) return [];
    const text = folder.read(".editorconfig");
    if (text === undefined) return sectionsAt(folder.parent);
    const { isRoot, sections } = parse(folder, text);
    return isRoot ? sections : [...sectionsAt(folder.parent), ...sections];
  });
  return sectionsAt;
}

/** `unset`, `off` and values that mdfmt has no use for set nothing, but still displace a weaker section's. */
export function valuesOfProperty(name: string, value: string): Values {
  if (name === "end_of_line" && (value === "lf" || value === "crlf")) return { endOfLine: value };
  if (name === "max_line_length" && /^[1-9]\d{0,8}$/.test(value)) return { wrap: Number(value) };
  if (name === "charset" && !/^(?:unset|utf-?8.*)$/.test(value)) return { encoding: value };
  return {};
}
