// The import direction that docs/architecture.md describes, as an ESLint plugin.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));

/** In each folder, an entry may import only from those before it. The files that are not named come last. */
const ORDER = {
  "": `diagnostics.ts line-endings.ts this-file.ts package-files.ts prose options formats markdown editing files plugins config document
    page-language.ts format-text.ts changes-text.ts settle-doubt.ts discovery run sentence-diff library servers cli`,
  markdown: "ast source syntax dialects parse keep passes print skim renderers verify pipeline.ts",
};
/** Narrower than the order alone. */
const NEVER = {
  print: ["dialects", "parse", "keep", "passes"],
  verify: ["passes", "print"],
  renderers: ["passes", "print"],
};

const IMPORT = /(?:\bfrom\s*|\bimport\s*\(?\s*)"(\.[^"]*)"/g;

/** The entries of bundles are loaded by name, and only their types are imported. */
function importsIn(file, text) {
  return [...text.matchAll(IMPORT)]
    .map(({ 1: specifier, index }) => {
      const target = path.relative(SOURCE, path.resolve(SOURCE, path.dirname(file), specifier));
      return { target: target.replaceAll(path.sep, "/").replace(/\.js$/, ".ts"), index };
    })
    .filter(({ target }) => !/^(?:vendor|\.\.)\//.test(target));
}

/** The folder in which two paths part, and the entry of it that each goes through. */
function forkOf(from, to) {
  const [left, right] = [from.split("/"), to.split("/")];
  const at = left.findIndex((name, index) => name !== right[index]);
  return { folder: left.slice(0, at).join("/"), from: left[at], to: right[at] };
}

function isAgainstOrder({ folder, from, to }) {
  const names = ORDER[folder]?.split(/\s+/);
  if (!names) return false;
  const rankOf = (name) => (names.includes(name) ? names.indexOf(name) : names.length);
  return rankOf(to) > rankOf(from) || (folder === "markdown" && NEVER[from]?.includes(to));
}

const tieOf = ({ folder, from, to }) => [`${folder}/${from}`, `${folder}/${to}`];

let ties;

/** Between the entries of each folder, where a subfolder stands for all that is in it. */
function allTies() {
  if (ties) return ties;
  ties = new Map();
  for (const entry of fs.readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
    const file = entry.replaceAll(path.sep, "/");
    for (const { target } of importsIn(file, fs.readFileSync(path.join(SOURCE, file), "utf8"))) {
      const [from, to] = tieOf(forkOf(file, target));
      ties.set(from, (ties.get(from) ?? new Set()).add(to));
    }
  }
  return ties;
}

function wayFrom(start, goal, seen = new Set()) {
  if (start === goal) return [goal];
  if (seen.has(start)) return undefined;
  seen.add(start);
  for (const next of allTies().get(start) ?? []) {
    const way = wayFrom(next, goal, seen);
    if (way) return [start, ...way];
  }
  return undefined;
}

function faultOf(fork) {
  const [from, to] = tieOf(fork);
  if (isAgainstOrder(fork)) return `${from} may not import from ${to}; see docs/architecture.md`;
  // Where the order is stated, the import that goes against it is the one to blame.
  const way = ORDER[fork.folder]?.split(/\s+/).includes(fork.to) ? undefined : wayFrom(to, from);
  return way && `a circle of imports: ${[from, ...way].join(" -> ")}`;
}

const direction = {
  create: (context) => ({
    Program() {
      const { sourceCode } = context;
      const file = path.relative(SOURCE, context.filename).replaceAll(path.sep, "/");
      for (const { target, index } of importsIn(file, sourceCode.text)) {
        const message = faultOf(forkOf(file, target));
        if (message) context.report({ message, loc: sourceCode.getLocFromIndex(index) });
      }
    },
  }),
};

export default { rules: { direction } };
