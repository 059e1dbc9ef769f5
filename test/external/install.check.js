import fs from "node:fs";
import { createRequire } from "node:module";
import { beforeAll, describe, expect, test } from "vitest";
import { MESSY, TIDY } from "../cli/sandbox.js";
import { scratch } from "./checkout.js";

const { at, run, must, write, read, publish } = scratch();
const TSC = createRequire(import.meta.url).resolve("typescript/bin/tsc");

/** The fallback parser gives the same text, so only the list of loaded binaries shows which one ran. */
const BINARY_PROBE = `const { dlopen } = process;
process.dlopen = (...args) => {
  dlopen.apply(process, args);
  console.error("loaded", args[1]);
};`;
const NATIVE_PARSER = /^loaded .*satteri.*\.node$/m;

const USER_PROJECT = {
  "package.json": '{ "private": true, "type": "module" }',
  "probe.cjs": BINARY_PROBE,
  "a.md": MESSY,
  "use.js": `import { format } from "mdfmt";\nprocess.stdout.write(format(${JSON.stringify(MESSY)}));`,
  "use.ts": `import { blockSyntax, check, type Container, format, type FormatOptions, parse, render } from "mdfmt";
const options: FormatOptions = { width: 80, dialect: "mkdocs" };
export const isFormatted: boolean = check(format("text", options));
// @ts-expect-error: there is no such dialect
format("text", { dialect: "wiki" });
export const hasToml: boolean = parse("text").children[0]?.type === "toml";
// @ts-expect-error: the formatter's own notes are no part of mdast
parse("text").constructs;
const [first] = parse("text", { containers: true }).children;
export const opening: string | undefined = first?.type === "container" ? first.opening : undefined;
const aside: Container = { type: "container", kind: "colonFence", opening: "::: a", closing: ":::", children: [] };
render(aside, { link: ({ url }, { children }) => children() + url, mark: (_, { children }) => children() }, { enable: ["quotes"] });
// @ts-expect-error: there is no such extension
render("text", {}, { disable: ["table"] });
blockSyntax({ name: "a", pattern: /a/, html: ([all], escape) => escape(all) });
blockSyntax({ name: "a", opening: /a/, html: ([all], escape, body) => escape(all) + body });`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: { strict: true, skipLibCheck: false, module: "nodenext", noEmit: true, types: [] },
    files: ["use.ts"],
  }),
};

beforeAll(() => void publish("origin"));

test("npm start runs on a fresh clone, and its stdout holds the patch", () => {
  must(".", "git", "clone", "-q", "origin", "fresh");
  const { status, stdout, stderr } = run("fresh", "npm", "start", "--", "--diff", "fixtures/messy.md");
  expect(status, stderr).toBe(1);
  expect(stderr).toMatch(/^Installing the build tools\.\.\.\n[^]*^Building mdfmt\.\.\.\n/m);
  // npm prints the script's name first.
  expect(stdout.replace(/^(?:> .*\n|\n)*/, "")).toMatch(/^--- a\/fixtures\/messy\.md\n/);
  expect(must("fresh", "git", "status", "--porcelain")).toBe("");

  write(".", { "messy.patch": stdout });
  must("fresh", "git", "apply", at("messy.patch"));
  expect(read("fresh", "fixtures/messy.md")).toMatch(/^# Field notes\n/);
  const again = run("fresh", "npm", "start", "--", "--check", "fixtures/messy.md");
  expect(again).toMatchObject({ status: 0, stderr: "1 file already formatted\n" });
});

let packed;

function tarball() {
  if (packed) return packed;
  must(".", "git", "clone", "-q", "origin", "packed");
  return (packed = at("packed", must("packed", "npm", "pack").trim()));
}

describe.each([
  ["tarball", tarball],
  ["git-url", () => `git+file://${at("origin")}`],
])("installed from a %s", (folder, source) => {
  beforeAll(() => {
    write(folder, USER_PROJECT);
    must(folder, "npm", "install", source());
  });

  test("the command works, with the native parser", () => {
    const bin = at(folder, "node_modules/.bin/mdfmt");
    expect(must(folder, bin, "a.md")).toBe(TIDY);
    expect(must(folder, bin, "--parser", "remark", "--no-cache", "a.md")).toBe(TIDY);
    expect(run(folder, "node", "--require", "./probe.cjs", bin, "--no-cache", "a.md").stderr).toMatch(NATIVE_PARSER);
  });

  test("the command reads config and ignore files, and expands globs", () => {
    write(folder, { "docs/.mdfmt.toml": 'bullet = "+"\n', "docs/.mdfmtignore": "c.*\n" });
    write(folder, { "docs/b.md": "- item\n", "docs/c.md": "- item\n" });
    expect(must(folder, at(folder, "node_modules/.bin/mdfmt"), "docs/*.md")).toBe("+ item\n");
  });

  test("what few runs need is bundled too", () => {
    const bin = at(folder, "node_modules/.bin/mdfmt");
    write(folder, { "math.md": "$x^2$\n", "latin.md": Buffer.from("* caf\xe9\n", "latin1") });
    expect(must(folder, bin, "html", "--standalone", "math.md")).toContain("data:font/woff2;base64,");
    must(folder, bin, "-i", "--encoding", "latin1", "latin.md");
    expect(fs.readFileSync(at(folder, "latin.md"), "latin1")).toBe("- caf\xe9\n");
    expect(fs.readdirSync(at(folder, "node_modules"))).not.toContain("commander");
  });

  test("npm install --global gives a command that lasts", () => {
    const prefix = at(`${folder}-global`);
    must(".", "npm", "install", "--global", "--prefix", prefix, source());
    // A link would lead into npm's temporary clone.
    expect(fs.lstatSync(`${prefix}/lib/node_modules/mdfmt`).isDirectory()).toBe(true);
    const { stdout, stderr } = run(
      folder,
      "node",
      "--require",
      "./probe.cjs",
      `${prefix}/bin/mdfmt`,
      "--no-cache",
      "a.md",
    );
    expect(stdout).toBe(TIDY);
    expect(stderr).toMatch(NATIVE_PARSER);
  });

  test("the library works, with the native parser", () => {
    const { stdout, stderr } = run(folder, "node", "--require", "./probe.cjs", "use.js");
    expect(stdout).toBe(TIDY);
    expect(stderr).toMatch(NATIVE_PARSER);
  });

  test("the library's types pass a strict compiler", () => {
    expect(run(folder, "node", TSC)).toMatchObject({ status: 0, stdout: "" });
  });
});
