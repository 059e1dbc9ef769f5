import { expect, test } from "vitest";
import { toHtml } from "../../src/index.ts";
import { repository } from "../git/repository.js";

const including = (name) => `\`\`\`{include} ${name}\n\`\`\`\n`;

test("a page includes only what a walk could see, unless it is trusted", () => {
  const box = repository({ ".gitignore": ".env\nout/\n", "shown.py": "shown" });
  const hidden = [".env", "out/key", "node_modules/key", "private", "other/key"];
  for (const name of [...hidden, "out/tracked"]) box.write(name, "secret");
  box.write(".git/info/exclude", "private");
  box.git("init", "-q", "other");
  box.git("add", "-f", "out/tracked");
  // A stranger's settings open nothing that git hides.
  box.write(".mdfmt.toml", "respect-gitignore = false");
  box.write(".mdfmtignore", "!.env");
  const html = (name, page = "a.md", ...args) =>
    box.run(["html", "--stdin-filepath", page, ...args], { input: including(name) });
  for (const name of hidden) {
    expect(html(name)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("it is ignored") });
  }
  for (const args of [["shown.py"], ["out/tracked"], ["key", "out/a.md"], [".env", "a.md", "--trust"]]) {
    expect(html(...args).stdout).toMatch(/shown|secret/);
  }
  expect(() => toHtml(including(".env"), { path: box.at("a.md") })).toThrow("it is ignored");
  expect(toHtml(including(".env"), { path: box.at("a.md"), trust: true })).toContain("secret");
});
