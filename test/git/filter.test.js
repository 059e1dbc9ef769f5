import { expect, test } from "vitest";
import { MESSY, TIDY } from "../cli/sandbox.js";
import { commandLine } from "../command-line.js";
import { repository } from "./repository.js";

/** Set up as docs/git.md says. */
function filtered(files) {
  const repo = repository({ ".gitattributes": "*.md filter=mdfmt\n" });
  repo.git("config", "filter.mdfmt.clean", `"${commandLine(["--stdin-filepath"]).flat().join('" "')}" %f`);
  repo.git("config", "filter.mdfmt.smudge", "cat");
  repo.git("config", "filter.mdfmt.required", "true");
  for (const [name, content] of Object.entries(files)) repo.write(name, content);
  return { ...repo, stored: (name) => repo.git("show", `:./${name}`) };
}

test("git stores the formatted text, under each file's own config and ignore rules", () => {
  const { commit, stored, read } = filtered({
    "-it's a.md": MESSY,
    "empty.md": "",
    "skip.md": MESSY,
    ".mdfmtignore": "skip.md\n",
    "docs/.mdfmt.toml": "sentences = true\n",
    "docs/a.md": "One here. Two here.\n",
  });
  commit();
  expect(["-it's a.md", "empty.md", "skip.md", "docs/a.md"].map(stored)).toEqual([
    TIDY,
    "",
    MESSY,
    "One here.\nTwo here.\n",
  ]);
  expect(read("-it's a.md")).toBe(MESSY);
});

test("re-wrapping is no change to git, and a checkout writes the stored text", () => {
  const { commit, write, git, read } = filtered({
    ".mdfmt.toml": "sentences = true\n",
    "a.md": "One here. Two here.\n",
  });
  commit();
  write("a.md", "One\nhere. Two\nhere.\n");
  expect(git("diff")).toBe("");
  write("a.md", "Other.\n");
  git("checkout", "--", "a.md");
  expect(read("a.md")).toBe("One here.\nTwo here.\n");
});

test("a file larger than a pipe's buffer passes whole", () => {
  const { commit, stored } = filtered({ "a.md": "* an item\n".repeat(20_000) });
  commit();
  expect(stored("a.md")).toBe("- an item\n".repeat(20_000));
});

test("a file that cannot be formatted is refused, and never stored empty", () => {
  const { git } = filtered({ "a.md": Buffer.from("caf\xe9\n", "latin1") });
  expect(() => git("add", "a.md")).toThrow(/a\.md:1:4: error: /);
  expect(git("ls-files", "a.md")).toBe("");
});
