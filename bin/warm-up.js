// Runs the command on a sample, then saves the code that V8 compiled for each bundle. See code-cache.js.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const loader = require("./load-bundle.js");

const SAMPLE = `---
title: Sample
---
Title
=====
Some *text*, **bold**, \`code\`, ~~gone~~, <b>HTML</b> &amp; a [link](a.md "Title"). Dr. Who said "it's $5"...${"  "}
An ![image](a.png), a [reference][ref], a note[^1], $x^2$, {{ tag }} and <https://example.com> \\* café.

## Lists ##
* one
    1) nested
    2) [ ] task

* two

> quoted
lazily

    indented

~~~js
fenced();
~~~
***
a | b
:- | -:
1 | 2

<div>block</div>

[ref]: https://example.com
[^1]: The note.

> [!NOTE]
> An alert, with a [[wiki link]]

- [a link](a.md) and *text that
    is indented* \`too far\`
- [ ]

<details>
<!-- comment -->
</details>

| 日本 | <br> |
| - | - |

term
: kept as written
`;

/** In style but for a gap that a renderer minds, so that it takes the skim, and then the model of that renderer. */
const SITE_PAGE = `# Title

!!! note

    - A [link](a.md)
      - within

- one
- two

1. [^1]

| a   | b   |
| --- | --- |

<div>

[^1]: The note.

> ~~Quoted~~ {{ tag }}

Text
- is no list

=== "Tab"

    Text
    \`\`\`yaml
    code
    \`\`\`

    1.  <b>Text</b>

        <div><!-- comment --></div>

\`\`\`\`
\`\`\`
\`\`\`\`
`;

function writeProject() {
  fs.mkdirSync(".git");
  fs.writeFileSync(".gitignore", "*.log\n");
  fs.writeFileSync(".editorconfig", "root = true\n[*]\nend_of_line = lf\n");
  fs.writeFileSync(".mdfmt.toml", 'bullet = "-"\n[[overrides]]\nfiles = ["docs/**/*.md"]\nwrap = 80\n');
  for (const name of ["a.md", "b.md"]) fs.writeFileSync(name, SAMPLE);

  fs.mkdirSync("site");
  fs.writeFileSync("site/mkdocs.yml", "site_name: Site\n");
  fs.writeFileSync("site/a.md", SITE_PAGE);
  fs.writeFileSync("c.md", SITE_PAGE.replace("\n\n!!! note", "\nText"));

  // Enough for a second thread, in too few files for V8's flags to be changed.
  // Its paragraphs are many, because one long one would take remark-parse minutes where there is no native parser.
  fs.mkdirSync("large");
  for (const name of ["a", "b", "c"])
    fs.writeFileSync(`large/${name}.md`, `${"Some words. ".repeat(25)}End.\n\n`.repeat(2000));
}

/** Enough to have V8's flags changed. */
function writeManyPages() {
  fs.mkdirSync("many");
  for (let count = 0; count < 50; count += 1) fs.writeFileSync(`many/${count}.md`, "1) Text\n");
}

/** Each bundle's cache under V8's present flags. */
function cachesOf(bundles) {
  return bundles.map(([name, { script }]) => [loader.codeCacheOf(name), script.createCachedData()]);
}

/** V8 does not check that a cache is whole, so no run may see half of one. */
function save(file, bytes) {
  const temporary = `${file}.${process.pid}.cache`;
  fs.writeFileSync(temporary, bytes, { flush: true });
  fs.renameSync(temporary, file);
}

async function warmUp() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "mdfmt-warm-up-"));
  try {
    process.chdir(folder);
    // The user's own config must have no say.
    process.env.XDG_CONFIG_HOME = folder;
    writeProject();
    loader.isWarmingUp = true;
    for (const args of [
      ["a.md"],
      ["--check", "--jobs", "2", "--no-incremental"],
      ["-i"],
      ["--check"],
      ["--check"],
      ["--auto", "a.md"],
      ["--check", "--width", "30", "c.md"],
    ]) {
      await loader.loadBundle("cli").main([...args, "--cache-dir", "cache"]);
    }
    const caches = cachesOf([...loader.loaded]);
    writeManyPages();
    await loader.loadBundle("cli").main(["--check", "--no-cache", "many"]);
    caches.push(...cachesOf([...loader.loaded].filter(([name]) => name !== "cli")));
    // The cache of `cli` goes last, since it stands for all.
    for (const [file, bytes] of caches.reverse()) save(file, bytes);
    // The sample is only exercise: judging the results is for the tests.
    process.exitCode = 0;
  } finally {
    process.chdir(os.tmpdir());
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

void warmUp();
