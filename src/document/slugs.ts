// Each renderer has its own way to make an id of a heading's text.
import GithubSlugger from "github-slugger";
import type { Dialect } from "../markdown/ast/dialect.js";

/** Starts on a document in which some ids are taken. The result gives each heading, in order, an id of its own. */
export type Slugs = (taken: readonly string[]) => (text: string) => string;

/** GitHub keeps the space beside an image, so `# ![](logo.png) Name` is `#-name`. */
export const githubSlugs: Slugs = (taken) => {
  const slugger = new GithubSlugger();
  for (const id of taken) slugger.occurrences[id] = 0;
  return (text) => slugger.slug(text);
};

function slugsBy(slugOf: (text: string) => string, separator: string, emptyIsTaken = false): Slugs {
  return (taken) => {
    const counts = new Map([...taken, ...(emptyIsTaken ? [""] : [])].map((id) => [id, 0]));
    return (text) => {
      const base = slugOf(text.trim());
      let slug = base;
      while (counts.has(slug)) {
        counts.set(base, counts.get(base)! + 1);
        slug = `${base}${separator}${counts.get(base)}`;
      }
      counts.set(slug, 0);
      return slug;
    };
  };
}

/** MkDocs shows `:smile:` as an image. */
function withoutEmojiCodes(text: string): string {
  return text.replace(/(?<![\w:]):[a-z][\w+-]*:(?![\w:])/g, "");
}

/** Python-Markdown's default, which drops all that is not ASCII. */
export const pythonMarkdownSlugs: Slugs = slugsBy(
  (text) =>
    withoutEmojiCodes(text)
      .normalize("NFKD")
      .replace(/[^\w \t\n-]/g, "")
      .trim()
      .toLowerCase()
      .replace(/[-\s]+/g, "-"),
  "_",
  true,
);

/** What MkDocs sites in other scripts choose in its place. */
export const pymdownSlugs: Slugs = slugsBy(
  (text) =>
    withoutEmojiCodes(text)
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .trim()
      .toLowerCase()
      .replaceAll(" ", "-"),
  "_",
  true,
);

/** kramdown's own parser. Its GFM parser, which is Jekyll's default, follows GitHub. */
export const kramdownSlugs: Slugs = slugsBy(
  (text) =>
    text
      .replace(/^[^a-z]+|[^a-z\d -]/gi, "")
      .replaceAll(" ", "-")
      .toLowerCase() || "section",
  "-",
);

/** VitePress and VuePress turn punctuation into hyphens. */
export const vitepressSlugs: Slugs = slugsBy(
  (text) =>
    text
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]/g, "")
      .split(/[\s!-/:-@[-`{-~“”‘’]+/)
      .filter(Boolean)
      .join("-")
      .replace(/^\d/, "_$&")
      .toLowerCase(),
  "-",
);

/** The slugs that links to a page have today, and that an added id must therefore keep. */
export function slugsOf(dialect: Dialect["name"]): Slugs {
  return dialect === "mkdocs" ? pythonMarkdownSlugs : githubSlugs;
}
