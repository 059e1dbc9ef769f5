import { expect, it } from "vitest";
import { links, MdfmtError, parse, stringify } from "../../src/index.ts";

it("lists each link with its place, and the first definition of a reference", () => {
  const source = `[a][X] <http://b.example> [![c][x]](d) [no][pe] \`[e](e)\` $[f](f)$\r
\r
!!! note\r
    [g](g)\r
\r
[x]: /u&amp;v "T"\r
[x]: /second\r
`;
  const written = ({ start, end }) => source.slice(start.offset, end.offset);
  expect(links(source).map(({ kind, url, title, position }) => [kind, url, title, written(position)])).toEqual([
    ["link", "/u&v", "T", "[a][X]"],
    ["link", "http://b.example", undefined, "<http://b.example>"],
    ["link", "d", undefined, "[![c][x]](d)"],
    ["image", "/u&v", "T", "![c][x]"],
    ["link", "g", undefined, "[g](g)"],
  ]);
});

it("gives the nodes of a tree, to edit", () => {
  const tree = parse("* [a](a.md) [b]\n\n[b]: b.md\n");
  for (const { node, definition, url } of links(tree)) (definition ?? node).url = `docs/${url}`;
  expect(stringify(tree)).toBe("* [a](docs/a.md) [b]\n\n[b]: docs/b.md\n");
});

it("reads the given dialect, and refuses bad input", () => {
  expect(links("$[a](b)$", { dialect: "commonmark" })).toHaveLength(1);
  expect(() => links(1)).toThrow(MdfmtError);
});
