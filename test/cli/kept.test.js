import { describe, expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

const PAGE = "# Title\n\n$$\na\n\n* b\n$$\n\n<!-- mdfmt-ignore -->\n* c\n\n> a | b\n> -|-\n> 1 | 2 | 3\n";

describe("what is kept as written", () => {
  test("is counted in the summary unless it was asked for, from the cache too", () => {
    const box = sandbox({ "a.md": PAGE });
    for (const cache of ["cold", "warm"]) {
      expect(box.run(["--check"]), cache).toMatchObject({
        status: 0,
        stderr: "1 file already formatted, 2 blocks kept as written (--verbose says why)\n",
      });
    }
  });

  test("is listed by --verbose, even once the cache has the file", () => {
    const box = sandbox({ "a.md": PAGE });
    box.run(["--check"]);
    expect(box.run(["--check", "--verbose"]).stderr.split("\n").slice(0, 3)).toEqual([
      "a.md:3:1: note: kept as written: syntax beyond CommonMark (display math)",
      "a.md:9:1: note: kept as written: a comment asks for it",
      "a.md:12:3: note: kept as written: parsers disagree on the cells of this table",
    ]);
  });

  test("is counted after an edit too", () => {
    expect(sandbox({ "a.md": PAGE }).run(["--check", "--toc"]).stderr).toContain("2 blocks kept as written");
  });

  test("is listed in JSON, and in no report that would annotate it", () => {
    const box = sandbox({ "a.md": PAGE });
    const { status, stdout } = box.run(["--check", "--output-format", "json"]);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject([
      { file: "a.md", line: 3, end_line: 7, severity: "note", rule: "kept-as-written", reason: "extensionSyntax" },
      { line: 9, end_line: 10, reason: "ignoreComment" },
      { line: 12, column: 3, end_line: 14, reason: "parsersDisagree" },
    ]);
    expect(box.run(["--check", "--output-format", "github"]).stdout).toBe("");
  });

  test("includes an admonition whose site is not known, and says what to do", () => {
    const box = sandbox({ "a.md": "!!! note\n\n    * a\n" });
    expect(box.run(["--check", "--verbose"]).stderr).toContain(
      "a.md:1:1: note: kept as written: GitHub shows the body",
    );
    expect(box.run(["--dialect", "mkdocs", "a.md"]).stdout).toBe("!!! note\n\n    - a\n");
    expect(box.run(["--show-config", "a.md"]).stdout).toMatch(/^dialect = "mkdocs" +# the page's own syntax$/m);
  });
});
