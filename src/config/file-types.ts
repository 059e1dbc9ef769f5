import type { Options } from "../options/formatting.js";

export type Format = Options["format"];

// LaTeX's .sty and .cls are left out: they are programs, in which a line break can matter.
const FORMAT_OF_EXTENSION: Readonly<Record<string, Format>> = {
  ".md": "markdown",
  ".markdown": "markdown",
  ".mdx": "markdown",
  ".mdc": "markdown",
  ".qmd": "markdown",
  ".rmd": "markdown",
  ".mkd": "markdown",
  ".mdown": "markdown",
  ".txt": "plaintext",
  ".org": "org",
  ".tex": "latex",
  ".latex": "latex",
  ".ltx": "latex",
  ".rst": "rst",
  ".rest": "rst",
};

/** In lower case, with its dot. */
export function extensionOf(name: string): string {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? name.slice(dot).toLowerCase() : "";
}

export function formatOfExtension(extension: string): Format | undefined {
  return FORMAT_OF_EXTENSION[extension];
}

export function isWalkedExtension(extension: string, walksAllMarkup = false): boolean {
  if (formatOfExtension(extension) === "markdown") return true;
  return walksAllMarkup && (formatOfExtension(extension) ?? "plaintext") !== "plaintext";
}

const DATA_OR_CODE =
  /^\.(?:ya?ml|json[c5l]?|toml|ini|cfg|conf|env|lock|[ct]sv|xml|svg|html?|s?css|ipynb|bib|sql|(?:ba|z)?sh|ps1|bat|mk|[cm]?[jt]sx?|vue|py|rb|php|pl|lua|el|r|go|rs|[ch](?:pp)?|cc|cs|java|kt|swift)$/;

/** Reflowing would ruin these, so a config's fallback format is not enough to take one for prose. */
export function isDataOrCode(extension: string): boolean {
  return DATA_OR_CODE.test(extension);
}
