import path from "node:path";
import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import type { Format } from "../../config/file-types.js";
import { isWithin } from "../../files/real-path.js";
import { FORMAT_OPTIONS } from "../../options/formatting.js";
import { loadVendor } from "../../package-files.js";
import { diagnosticOf } from "../../run/outcome.js";
import type * as Sdk from "../../vendor/mcp-server.js";
import { describeFault, type ServerSetup } from "../setup.js";
import { detectFormat } from "./detect-format.js";
import { checkTool, formatTool, splitTool } from "./tools.js";

const INSTRUCTIONS =
  "mdfmt formats Markdown, plain text, Org, LaTeX and reStructuredText without changing what they render. " +
  "The tools take and return text, and write no file. For text that belongs in a file, pass its path, " +
  "and the result will pass `mdfmt --check`.";

/** The settings of the server's folder may come from above it, and a message about them can quote their text. */
function faultOf(error: unknown, { folder, config }: ServerSetup): string {
  const fault = diagnosticOf(error);
  const file = fault.path === undefined ? folder : path.resolve(folder, fault.path);
  if (isWithin(folder, file) || file === config) return describeFault(fault, folder);
  return "settings from outside the server's folder are faulty, or name code that is not trusted; run mdfmt there to see why";
}

/** Older clients read only the text. */
async function answer(setup: ServerSetup, work: () => object | Promise<object>): Promise<CallToolResult> {
  try {
    const result = await work();
    return { content: [{ type: "text", text: JSON.stringify(result) }], structuredContent: { ...result } };
  } catch (error) {
    return { content: [{ type: "text", text: faultOf(error, setup) }], isError: true };
  }
}

/** Serves the Model Context Protocol on stdio until stdin closes. */
export async function serveMcp(setup: ServerSetup): Promise<void> {
  const { McpServer, StdioServerTransport, z } = loadVendor<typeof Sdk>("mcp-server");
  const server = new McpServer({ name: "mdfmt", version: setup.version }, { instructions: INSTRUCTIONS });
  const annotations = { readOnlyHint: true, openWorldHint: false };
  // An agent that asks to format HTML would put the Markdown in its place.
  const format = z.enum((FORMAT_OPTIONS.format.type.choices as Format[]).filter((name) => name !== "html"));
  const text = z.string().describe("The whole text");
  const extra_abbreviations = z.array(z.string()).optional().describe("More words whose full stop ends no sentence");
  const inputSchema = {
    text,
    format: format.optional().describe("The markup; by default it is told from the path, or else from the text"),
    max_width: z
      .int()
      .min(0)
      .optional()
      .describe("Put one sentence on a line and wrap it at this width; 0 means no limit"),
    extra_abbreviations,
    path: z
      .string()
      .min(1)
      .optional()
      .describe("The file in the project that the text is for, which picks its config and ignore rules"),
  };

  server.registerTool(
    "format_text",
    {
      description: "Format a text by the project's config. With no config and no path, put one sentence on each line.",
      inputSchema,
      outputSchema: { formatted: z.string(), warnings: z.array(z.string()).optional() },
      annotations,
    },
    (call) => answer(setup, () => formatTool(call, setup)),
  );
  server.registerTool(
    "check_formatting",
    {
      description: "Tell whether format_text would change a text, and on which lines, counted from 1.",
      inputSchema,
      outputSchema: { violations: z.array(z.int()), passed: z.boolean() },
      annotations,
    },
    (call) => answer(setup, () => checkTool(call, setup)),
  );
  server.registerTool(
    "split_sentences",
    {
      description: "Split plain text into its sentences.",
      inputSchema: { text, extra_abbreviations },
      outputSchema: { sentences: z.array(z.string()) },
      annotations,
    },
    (call) => answer(setup, () => splitTool(call, setup)),
  );
  server.registerTool(
    "detect_format",
    {
      description: "Guess the markup language of a text.",
      inputSchema: { text },
      outputSchema: { format },
      annotations,
    },
    (call) => answer(setup, () => ({ format: detectFormat(call.text) })),
  );
  await server.connect(new StdioServerTransport());
}
