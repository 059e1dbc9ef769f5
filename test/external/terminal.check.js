// Real shells on a real terminal: each test types keys into tmux, and reads the screen.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { BIN, MESSY, sandbox } from "../cli/sandbox.js";

const WAIT = { timeout: 60_000, interval: 100 };
const PROMPT = "ready>";

const SHELLS = {
  bash: ["bash --norc --noprofile", `unset HISTFILE; PS1='${PROMPT} '; eval "$(mdfmt completions bash)"`],
  zsh: ["zsh -f", `PS1='${PROMPT} '; autoload -U compinit; compinit -u -D; eval "$(mdfmt completions zsh)"`],
  "zsh, from fpath": [
    "zsh -f",
    `PS1='${PROMPT} '; mdfmt completions zsh >~/_mdfmt; fpath=(~ $fpath); autoload -U compinit; compinit -u -D`,
  ],
  fish: [
    "fish --no-config",
    `function fish_prompt; echo '${PROMPT} '; end; set fish_autosuggestion_enabled 0; mdfmt completions fish | source`,
  ],
};

function projectWithCommand(files) {
  const box = sandbox(files);
  fs.mkdirSync(box.at("../bin"));
  fs.symlinkSync(BIN, box.at("../bin/mdfmt"));
  const env = { PATH: `${box.at("../bin")}:${process.env.PATH}`, HOME: box.at(".."), TERM: "xterm", LANG: "C.UTF-8" };
  return { ...box, options: { cwd: box.at("."), env, encoding: "utf8" } };
}

async function openShell(program, setup) {
  const box = projectWithCommand({ "notes one.md": MESSY, "guide/a.md": MESSY, "guidelines.md": MESSY });
  const tmux = (...args) => execFileSync("tmux", ["-S", box.at("../tmux"), ...args], box.options);
  tmux("new-session", "-d", "-x", "200", "-y", "50", program);
  onTestFinished(() => void tmux("kill-server"));
  const screen = () => tmux("capture-pane", "-p").trim();
  const type = (keys) => tmux("send-keys", "-l", keys);
  type(`${setup}; clear\r`);
  await expect.poll(screen, WAIT).toBe(PROMPT);
  return { screen, type };
}

/** What is typed, with a tab, and the line that results. */
const COMPLETIONS = [
  ["mdfmt --smartq\t", "mdfmt --smartquotes"],
  ["mdfmt --no-resp\t", "mdfmt --no-respect-gitignore"],
  ["mdfmt --check --dialect mkd\t", "mdfmt --check --dialect mkdocs"],
  ["mdfmt --dialect=mkd\t", "mdfmt --dialect=mkdocs"],
  ["mdfmt -f lat\t", "mdfmt -f latex"],
  ["mdfmt --wrap ke\t", "mdfmt --wrap keep"],
  ["mdfmt -i not\t", "mdfmt -i notes\\ one.md"],
  ["mdfmt not\t", "mdfmt notes\\ one.md"],
  ["mdfmt --config guidel\t", "mdfmt --config guidelines.md"],
  ["mdfmt --cache-dir gui\t", "mdfmt --cache-dir guide/"],
  ["mdfmt outl\t", "mdfmt outline"],
  ["mdfmt lint --disa\t", "mdfmt lint --disable"],
  ["mdfmt watch --smartq\t", "mdfmt watch --smartquotes"],
  ["mdfmt section att\t", "mdfmt section attach"],
  ["mdfmt section remove --in-p\t", "mdfmt section remove --in-place"],
  ["mdfmt completions z\t", "mdfmt completions zsh"],
  // A flag of another command, and a command that is not first, are not offered.
  ["mdfmt init --smartq\t!", "mdfmt init --smartq!"],
  ["mdfmt -i outl\t!", "mdfmt -i outl!"],
];

describe.each(Object.entries(SHELLS))("%s", (_name, [program, setup]) => {
  test("completes commands, flags, values and paths", async () => {
    const { screen, type } = await openShell(program, setup);
    for (const [keys, line] of COMPLETIONS) {
      type(keys);
      // zsh ends a flag that takes a value with `=`.
      await expect.poll(() => screen().replace(/=$/, ""), WAIT).toBe(`${PROMPT} ${line}`);
      type("\x15\x0c");
      await expect.poll(screen, WAIT).toBe(PROMPT);
    }
    type("mdfmt --bullet \t\t");
    await expect.poll(screen, WAIT).toMatch(/\n(?=[^]*\*)(?=[^]*\+)(?=[^]*keep)/);
    expect(screen()).not.toContain("guide");
  });
});

test("man shows the page with no warning, and with every flag of --help", () => {
  const { run, options } = projectWithCommand({});
  const input = run(["--man"]).stdout;
  const env = { ...options.env, MANWIDTH: "80" };
  const { stdout, stderr } = spawnSync("man", ["--warnings=w", "-l", "-"], { ...options, env, input });
  expect(stderr).toBe("");
  const flags = run(["--help"]).stdout.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+/gm);
  expect(flags.length).toBeGreaterThan(50);
  expect(flags.filter((flag) => !stdout.includes(flag))).toEqual([]);
  expect(stdout).toMatch(/^ +mdfmt section attach \[options\]/m);
});

describe("progress", () => {
  const files = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`${index}.md`, MESSY]));
  const slowDisk = `const fs = require("node:fs"), { openSync } = fs;
    fs.openSync = (file, ...rest) => {
      if (String(file).endsWith(".md")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
      return openSync(file, ...rest);
    };`;

  function shownBy(line) {
    const { options } = projectWithCommand({ ...files, "slow.cjs": slowDisk });
    const env = { ...options.env, NODE_OPTIONS: "--require ./slow.cjs" };
    return spawnSync("script", ["-qec", line, "/dev/null"], { ...options, env }).stdout;
  }

  test.each(["mdfmt --check --no-cache", "mdfmt -i", "mdfmt lint"])("%s draws a line, then clears it", (line) => {
    const drawings = shownBy(line).split("\r\x1B[K");
    expect(drawings.at(-2)).toMatch(/^\[#+ +\] \d+ of 20 files$/);
    expect(drawings.at(-1)).toMatch(/20 files/);
  });

  test.each(["mdfmt --check -q", "mdfmt --check 2>&1 | cat", "TERM=dumb mdfmt --check"])("%s draws none", (line) => {
    expect(shownBy(line)).toMatch(/^0\.md\r\n[^[]*$/);
  });
});
