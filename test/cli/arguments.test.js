import fc from "fast-check";
import { expect, test } from "vitest";
import { plainArguments } from "../../src/cli/arguments.ts";
import { rootArguments, rootCommand } from "../../src/cli/root-command.ts";
import { ALL_OPTIONS } from "../../src/config/keys.ts";
import { kebabCase } from "../../src/options/validate.ts";

const WORDS = [
  "a.md",
  "docs",
  "",
  "-",
  "--",
  "80",
  "0",
  "-1",
  "keep",
  "no",
  "a,b",
  "1:2",
  "de",
  "-x",
  "--check",
  "a=b",
];
const MISSPELLED = ["--inPlace", "--in--place", "--no-", "--no-no-cache", "--constructor", "---check", "-ic", "-o=a"];

const spellings = [
  ...rootCommand().options.flatMap(({ short, long }) => [short ?? [], long ?? []].flat()),
  ...Object.keys(ALL_OPTIONS).flatMap((name) => [`--${kebabCase(name)}`, `--no-${kebabCase(name)}`]),
];
const choices = Object.entries(ALL_OPTIONS).flatMap(([name, { type }]) =>
  (type.choices ?? []).map((choice) => [`--${kebabCase(name)}`, choice]),
);
const [flag, word] = [fc.constantFrom(...spellings, ...MISSPELLED), fc.constantFrom(...WORDS)];
const pair = fc.oneof(fc.tuple(flag, word), fc.constantFrom(...choices));
const piece = fc.oneof(
  flag,
  word,
  pair,
  pair.map(([name, value]) => `${name}=${value}`),
);

test("a plain command line is read as commander reads it", async () => {
  const lines = fc.sample(fc.array(piece, { maxLength: 4 }), { seed: 16, numRuns: 4000 }).map((line) => line.flat());
  const plain = [...lines, ...spellings.map((name) => [name, "a.md", name, "b.md"])].filter(plainArguments);
  expect(plain.length).toBeGreaterThan(1000);
  for (const args of plain) expect({ args, ...plainArguments(args) }).toEqual({ args, ...(await rootArguments(args)) });
});

test("the usual command lines are plain, and help and mistakes are not", () => {
  expect(plainArguments(["-i", "--no-config", "--width=80", "--exclude", "a", "--exclude", "b", "--", "-c"])).toEqual({
    operands: ["-c"],
    flags: { inPlace: true, config: false, width: 80, exclude: ["a", "b"] },
  });
  for (const args of [["--help"], ["--width"], ["--width", "wide"], ["--check=1"], ["--no-width"], ["--chek"]])
    expect(plainArguments(args)).toBeUndefined();
});
