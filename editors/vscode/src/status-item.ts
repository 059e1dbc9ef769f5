import { Selection, StatusBarAlignment, type TextDocument, ThemeColor, window, workspace } from "vscode";
import { type DocumentStatus, STATUS_REQUEST } from "../../../src/servers/lsp/protocol.js";
import type { Server } from "./server.js";
import type { Servers } from "./servers.js";

/** As long as the server's own pause, so that both share one review of the text. */
const PAUSE_MILLISECONDS = 200;

/** Nothing from an mdfmt that is too old to say. */
async function statusOf(server: Server, document: TextDocument): Promise<DocumentStatus | undefined> {
  const { client } = server;
  if (!(await server.isReady())) return { state: "failed", message: "mdfmt is not running; see its output", kept: [] };
  if (!client.initializeResult?.capabilities.experimental?.[STATUS_REQUEST]) return undefined;
  const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
  return client.sendRequest<DocumentStatus>(STATUS_REQUEST, { textDocument }).catch(() => undefined);
}

function labelOf(status: DocumentStatus | undefined): string {
  if (!status) return "mdfmt";
  if (status.state === "failed") return "$(error) mdfmt";
  if (status.state === "ignored") return "mdfmt: ignored";
  return `mdfmt: ${status.dialect}${status.kept.length > 0 ? `, ${status.kept.length} kept` : ""}`;
}

/** Shows the active document's dialect, and how much of it is kept as written. */
export class StatusItem {
  readonly #item = window.createStatusBarItem("status", StatusBarAlignment.Right);
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly servers: Servers) {
    this.#item.name = "mdfmt";
  }

  refreshSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#refresh(), PAUSE_MILLISECONDS);
  }

  /** Lists the kept stretches, and selects the one that is picked. */
  async showKept(): Promise<void> {
    const editor = window.activeTextEditor;
    const server = editor && this.servers.of(editor.document);
    const kept = (server && (await statusOf(server, editor.document))?.kept) ?? [];
    const choices = kept.map(({ range, message }) => ({
      label: `Line ${range.start.line + 1}`,
      detail: message,
      range,
    }));
    const placeHolder = kept.length > 0 ? "Kept as written" : "Nothing here is kept as written";
    const picked = await window.showQuickPick(choices, { placeHolder, matchOnDetail: true });
    if (!picked) return;
    const range = server!.client.protocol2CodeConverter.asRange(picked.range);
    editor!.selection = new Selection(range.start, range.end);
    editor!.revealRange(range);
  }

  dispose(): void {
    clearTimeout(this.#timer);
    this.#item.dispose();
  }

  async #refresh(): Promise<void> {
    const [timer, item] = [this.#timer, this.#item];
    const document = window.activeTextEditor?.document;
    const server = document && this.servers.of(document);
    if (!server) return item.hide();
    const status = await statusOf(server, document);
    // A later refresh has the say.
    if (timer !== this.#timer) return;
    const version = server.client.initializeResult?.serverInfo?.version;
    const using = `Using ${server.launch.origin}${version ? `, version ${version}` : ""}`;
    const restricted = !workspace.isTrusted && "Restricted Mode: nothing of the project's is run";
    item.text = labelOf(status);
    item.tooltip = [status?.message, using, restricted].filter(Boolean).join("\n");
    item.command = status?.kept.length ? "mdfmt.showKept" : "mdfmt.showOutput";
    item.backgroundColor = status?.state === "failed" ? new ThemeColor("statusBarItem.errorBackground") : undefined;
    item.show();
  }
}
