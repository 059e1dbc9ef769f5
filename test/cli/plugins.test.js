import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { sandbox } from "./sandbox.js";

const shout = (suffix) => `export default (options = {}) => (tree) => {
  const [text] = tree.children[0].children;
  text.value = text.value.toUpperCase().replace(/[!?]*$/, options.end ?? "${suffix}");
};`;
const SPY = `import fs from "node:fs"; fs.writeFileSync("ran", ""); export default () => {};`;
const ESBUILD = fileURLToPath(new URL("../../node_modules/.bin/esbuild", import.meta.url));

describe("--plugin", () => {
  it("loads a file, and an installed package that only `import` can reach", () => {
    const box = sandbox({
      "a.md": "hi\n",
      "shout.mjs": shout("!"),
      "node_modules/ask/package.json": '{ "type": "module", "exports": { "import": "./main.js" } }',
      "node_modules/ask/main.js": shout("?"),
    });
    expect(box.run(["--plugin", "shout.mjs", "a.md"]).stdout).toBe("HI!\n");
    expect(box.run(["--plugin", "ask", "a.md"]).stdout).toBe("HI?\n");
  });

  it.each([
    [{}, 'plugin "p.mjs": no such file or installed package'],
    [{ "p.mjs": "export const a = 1;" }, "has no default export"],
    [{ "p.mjs": "throw new Error('broken');" }, "failed to load: broken"],
  ])("names a plugin that does not load, and writes nothing", (files, message) => {
    const box = sandbox({ "a.md": "* a\n", ...files });
    expect(box.run(["-i", "--plugin", "p.mjs", "a.md"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(box.read("a.md")).toBe("* a\n");
  });

  it("is never answered from the cache", () => {
    const box = sandbox({ "a.md": "HI!\n", "p.mjs": shout("!") });
    expect(box.run(["--check", "--plugin", "./p.mjs"]).status).toBe(0);
    box.write("p.mjs", shout("?"));
    expect(box.run(["--check", "--plugin", "./p.mjs"]).status).toBe(1);
  });

  it("reaches the workers", () => {
    const page = `hi\n\n${"Some words.\n\n".repeat(8000)}End.\n`;
    const box = sandbox({
      "p.mjs": shout("!"),
      ...Object.fromEntries([..."abcdefghij"].map((name) => [`${name}.md`, page])),
    });
    expect(box.run(["-i", "--jobs", "2", "--plugin", "p.mjs"]).status).toBe(0);
    expect([..."abcdefghij"].map((name) => box.read(`${name}.md`).slice(0, 3))).toEqual(Array(10).fill("HI!"));
  });
});

describe("the trust rule", () => {
  const configs = [
    'plugins = ["./spy.mjs"]',
    '[code-formatters]\nc = { plugin = "./spy.mjs" }',
    '[code-formatters]\nc = "touch ran"',
  ];

  it.each(configs)("runs nothing that a project's config names: %s", (config) => {
    const box = sandbox({ ".mdfmt.toml": config, "spy.mjs": SPY, "a.md": "* a\n\n```c\nx\n```\n" });
    for (const args of [["-i"], ["--check"], ["--config", ".mdfmt.toml", "a.md"]]) {
      expect(box.run(args)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/^\.mdfmt\.toml: error: .*--trust/),
      });
    }
    expect(box.run(["--show-config", "a.md"]).status).toBe(0);
    expect(box.run(["-i", "--no-plugin", "--no-codeformatters"]).status).toBe(0);
    expect(box.list()).not.toContain("ran");
  });

  it("cannot be waived by the config", () => {
    const box = sandbox({ ".mdfmt.toml": `trust = true\n${configs[0]}`, "spy.mjs": SPY, "a.md": "a\n" });
    expect(box.run(["--check"]).status).toBe(2);
    expect(box.list()).not.toContain("ran");
  });

  it("yields to --trust and MDFMT_TRUST, and finds the plugin from the config's folder", () => {
    const box = sandbox({
      ".mdfmt.toml": 'plugins = [["./p.mjs", { end = "?" }]]',
      "p.mjs": shout("!"),
      "docs/a.md": "hi\n",
    });
    expect(box.run(["--trust", "a.md"], { cwd: "docs" }).stdout).toBe("HI?\n");
    expect(box.run(["docs/a.md"], { env: { MDFMT_TRUST: "1" } }).stdout).toBe("HI?\n");
  });

  it("does not apply to the user's own config", () => {
    const box = sandbox({
      "../config/mdfmt/config.toml": 'plugins = ["./p.mjs"]',
      "../config/mdfmt/p.mjs": shout("!"),
      "a.md": "hi\n",
    });
    expect(box.run(["a.md"]).stdout).toBe("HI!\n");
  });
});

describe("[code-formatters]", () => {
  const page = "```css\na{color:red}\n```\n\n```js\nlet  = ;;(\n```\n";
  const config = `[code-formatters]\ncss = '"${ESBUILD}" --loader=css'\njs = { command = ['${ESBUILD}'], timeout = 60 }`;

  it("formats with a real formatter, and warns where it fails", () => {
    const { status, stdout, stderr } = sandbox({ ".mdfmt.toml": config, "a.md": page }).run(["--trust", "a.md"]);
    expect({ status, stdout }).toEqual({ status: 0, stdout: page.replace("a{color:red}", "a {\n  color: red;\n}") });
    expect(stderr).toMatch(/^a\.md:5:1: warning: the js block was left as it is/);
  });

  it("formats front matter only when asked, and keeps its fences", () => {
    const formatter = (code) => `export default (code) => ${code};`;
    const box = sandbox({
      ".mdfmt.toml": '[code-formatters]\nyaml = { plugin = "./yaml.mjs" }\ntoml = { plugin = "./toml.mjs" }',
      "yaml.mjs": formatter('code.replace(/: +/, ": ")'),
      "toml.mjs": formatter("`+++\\n${code}`"),
      "a.md": "---yaml\na:   b\n...\n\nc\n",
      "b.md": "+++\na = 1\n+++\n",
    });
    const run = (...args) => box.run(["--trust", ...args]);
    expect(run("a.md").stdout).toBe("---yaml\na:   b\n...\n\nc\n");
    expect(run("--front-matter", "format", "a.md").stdout).toBe("---yaml\na: b\n...\n\nc\n");
    expect(run("--front-matter", "format", "b.md")).toMatchObject({
      stdout: "+++\na = 1\n+++\n",
      stderr: expect.stringContaining("would end the front matter"),
    });
  });

  it("obeys --codeformatters", () => {
    const box = sandbox({ ".mdfmt.toml": config, "a.md": page });
    expect(box.run(["--trust", "--codeformatters", "js", "a.md"]).stdout).toBe(page);
    expect(box.run(["--trust", "--codeformatters", "go", "a.md"]).stderr).toContain('"go" has no command');
  });
});
