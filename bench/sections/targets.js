import { measure } from "../measure.js";
import { duration, ratio, section, verdict } from "../tables.js";
import { mdfmt, oxfmt } from "../tools.js";

const EDITOR_FILE_BYTES = 10_000;
const MKDOCS_CONFIG = "site_name: Site\ndocs_dir: .\ntheme: { name: material }\n";

/** The name and bytes of the document that is nearest to the size of a page in an editor. */
export function editorDocument({ documents }) {
  const distance = ([, bytes]) => Math.abs(bytes.length - EDITOR_FILE_BYTES);
  return documents.reduce((best, document) => (distance(document) < distance(best) ? document : best));
}

export function editorJob(workspace) {
  return { folder: workspace.folderOf([["page.md", editorDocument(workspace)[1]]]), target: "page.md" };
}

/** Each case has a label, a limit, mdfmt's flags, and a function that gives a subject its input. */
function casesOf(workspace) {
  const { documents, site, corpus } = workspace;
  const formatted = (subject) => ({ folder: workspace.formatted(subject, documents), isClean: true });
  const siteFormatted = (subject) => ({
    folder: workspace.formatted(subject, site, { "mkdocs.yml": MKDOCS_CONFIG }),
    isClean: true,
  });
  const single = editorJob(workspace);
  return [
    ["the files once formatted, `--no-cache`", 1, ["--no-cache"], formatted],
    ["the files as they are, `--no-cache`", 1.7, ["--no-cache"], () => ({ folder: corpus })],
    ...(site ? [["the MkDocs site once formatted, `--no-cache`", 1.7, ["--no-cache"], siteFormatted]] : []),
    ["the files once formatted, warm cache", 0.5, [], formatted],
    [`${single.folder.description}, \`--no-cache\``, 0.7, ["--no-cache"], () => single],
  ];
}

/** The first subject is held to the limits, and any others stand beside it. */
export function againstOxfmt(workspace, runs, title, subjects) {
  const rows = casesOf(workspace).map(([label, limit, flags, inputFor]) => {
    const jobs = subjects.map((subject) => ({ ...inputFor(subject), tool: mdfmt(subject, ...flags) }));
    const [theirs, ...results] = measure(workspace, [{ ...jobs[0], tool: oxfmt(), isClean: false }, ...jobs], runs);
    const cells = results.map(({ time, cpu }) => [duration(time), ratio(time, theirs.time), ratio(cpu, theirs.cpu)]);
    const result = verdict(results[0].time / theirs.time <= limit);
    return [label, duration(theirs.time), ...cells[0], limit, result, ...cells.slice(1).flat()];
  });
  const [first, ...others] = subjects.map(({ label }) => [label, "Ratio", "CPU ratio"]);
  return section(title, ["`mdfmt --check` on", "oxfmt", ...first, "At most", "Result", ...others.flat()], rows);
}

export function targets(workspace, runs) {
  return againstOxfmt(workspace, runs, `Against oxfmt, on ${workspace.node.label}`, workspace.subjects);
}
