import fs from "node:fs";
import { expect, test } from "vitest";
import { isWindows, sandbox } from "../cli/sandbox.js";
import { commandLine } from "../command-line.js";

const BLOCK = /^```(?:console|(?:markdown|json) title="(.*)")\n([^]*?)^```$/gm;

const PAGES = ["editing.md", "html.md", "lint.md", "notebooks.md"];

test.skipIf(isWindows).each(PAGES)("the commands in docs/%s print what it says", (name) => {
  const box = sandbox();
  const page = fs.readFileSync(new URL(`../../docs/${name}`, import.meta.url), "utf8");
  let commands = 0;
  for (const [, file, content] of page.matchAll(BLOCK)) {
    if (file) box.write(file, content);
    for (const example of file ? [] : content.split(/^\$ /m).slice(1)) {
      const [, command, output] = /^(.*)\n([^]*)/.exec(example);
      const shell = `mdfmt() { "${commandLine([]).flat().join('" "')}" "$@"; }; ${command} 2>&1`;
      expect(box.run([], { shell }).stdout, command).toBe(output);
      commands += 1;
    }
  }
  expect(commands).toBe(page.match(/^\$ /gm).length);
});
