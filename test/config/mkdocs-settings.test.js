import { expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

const NL2BR = "markdown_extensions:\n  - nl2br\n";

test.each([
  ["a parent", { "site/mkdocs.yml": "INHERIT: base.yml", "site/base.yml": NL2BR }, "keep"],
  ["quotes and a comment", { "site/mkdocs.yml": 'INHERIT: "../a b.yml" # all\r\n', "a b.yml": NL2BR }, "keep"],
  ["a variable's fallback", { "site/mkdocs.yml": "INHERIT: !ENV [BASE, '../b.yml']", "b.yml": NL2BR }, "keep"],
  [
    "a chain, each from its own folder",
    { "site/mkdocs.yml": "INHERIT: ../x/a.yml", "x/a.yml": "INHERIT: y/b.yml", "x/y/b.yml": NL2BR },
    "keep",
  ],
  [
    "a table, which adds",
    {
      "site/mkdocs.yml": "INHERIT: b.yml\nmarkdown_extensions:\n  toc: {}",
      "site/b.yml": "markdown_extensions: { nl2br: {} }",
    },
    "keep",
  ],
  ["a list over lines", { "site/mkdocs.yml": "markdown_extensions: [\r\n\r\n  toc, nl2br\r\n]" }, "keep"],
  ["an alias", { "site/mkdocs.yml": "x: &all\n- nl2br\nmarkdown_extensions: *all" }, "keep"],
  [
    "a list, which replaces",
    { "site/mkdocs.yml": "INHERIT: b.yml\nmarkdown_extensions:\n- toc", "site/b.yml": NL2BR },
    40,
  ],
  ["a cycle", { "site/mkdocs.yml": "INHERIT: b.yml", "site/b.yml": "INHERIT: mkdocs.yml" }, 40],
  ["a missing parent", { "site/mkdocs.yml": "INHERIT: gone.yml" }, 40],
])("nl2br is looked for through %s", (_name, files, wrap) => {
  const box = sandbox(files, ["site/docs/a.md"]);
  const project = box.project({ wrap: 40 });
  project.folders.at(box.at("site")).list();
  expect(project.settingsFor("site/docs/a.md").options.wrap).toBe(wrap);
});

test("lint knows of definitions that a parent shares", () => {
  const files = { "mkdocs.yml": "INHERIT: b.yml", "b.yml": "plugins: [autorefs]", "a.md": "[a][b]\n" };
  expect(sandbox(files).run(["lint"]).status).toBe(0);
});
