import { lspMedianMilliseconds } from "../lsp.js";
import { duration, section, size, verdict } from "../tables.js";
import { editorDocument } from "./targets.js";

const LIMIT_MILLISECONDS = 10;

export async function lsp(workspace) {
  const [, bytes] = editorDocument(workspace);
  const time = await lspMedianMilliseconds(bytes.toString(), { bin: workspace.subjects[0].bin, env: workspace.env });
  const label = `format a ${size(bytes.length)} document`;
  return section(
    `Language server, on ${workspace.node.label}`,
    ["Request to a warm `mdfmt lsp`", "Time", "Under", "Result"],
    [[label, duration(time), `${LIMIT_MILLISECONDS} ms`, verdict(time < LIMIT_MILLISECONDS)]],
    "This time is the median from request to reply, over stdio, within one process.",
  );
}
