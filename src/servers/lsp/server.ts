import path from "node:path";
import type { ClientCapabilities, ServerCapabilities, TextEdit, WorkspaceEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { loadVendor } from "../../package-files.js";
import type * as LanguageServer from "../../vendor/language-server.js";
import type { ServerSetup } from "../setup.js";
import { linesOf } from "../text-edits.js";
import { CODE_ACTION_KINDS, codeActions } from "./code-actions.js";
import { hoverAt, statusOf } from "./kept.js";
import { endingWithExit, lifecycleGate } from "./lifecycle.js";
import { breakSentences } from "./on-type.js";
import { OpenDocument } from "./open-document.js";
import { STATUS_REQUEST, TRIGGER_CHARACTERS } from "./protocol.js";
import { Workspace } from "./workspace.js";

const INCREMENTAL_SYNC = 2;

const CAPABILITIES: ServerCapabilities = {
  positionEncoding: "utf-16",
  textDocumentSync: { openClose: true, change: INCREMENTAL_SYNC, save: { includeText: false } },
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
  documentOnTypeFormattingProvider: {
    firstTriggerCharacter: TRIGGER_CHARACTERS[0],
    moreTriggerCharacter: TRIGGER_CHARACTERS.slice(1),
  },
  hoverProvider: true,
  codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS },
  executeCommandProvider: { commands: ["mdfmt.reloadConfig", "snapper.reloadConfig"] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  experimental: { [STATUS_REQUEST]: true },
};

/** An event only refreshes the diagnostics, so these may match more files than hold settings. */
const WATCHED_NAMES = ["*.toml", "package.json", ".editorconfig", ".*ignore", "{mkdocs,_config}.{yml,yaml}"];

/** Serves the Language Server Protocol on stdio until the editor ends it. */
export function serveLsp(setup: ServerSetup): void {
  const vendor = loadVendor<typeof LanguageServer>("language-server");
  const writer = new vendor.StreamMessageWriter(process.stdout);
  // Only when it is given a stream does the library end the process with it. Its types know no such mix.
  const connection = vendor.createConnection(endingWithExit(process.stdin) as never, writer, {
    messageStrategy: lifecycleGate(writer),
  });
  const documents = new vendor.TextDocuments(vendor.TextDocument);
  const workspace = new Workspace(setup);
  const open = new Map<string, OpenDocument>();
  let client: ClientCapabilities = {};
  let clientName = "";

  const reloadAll = (): void => open.forEach((document) => document.reload());
  const urisOf = (folders: { uri: string }[]): string[] => folders.map(({ uri }) => uri);

  /** With a version, the editor refuses a fix for text that has changed since. */
  function editorOf({ uri, version }: TextDocument): (edits: TextEdit[]) => WorkspaceEdit {
    if (!client.workspace?.workspaceEdit?.documentChanges) return (edits) => ({ changes: { [uri]: edits } });
    return (edits) => ({ documentChanges: [{ textDocument: { uri, version }, edits }] });
  }

  connection.onInitialize(({ capabilities, clientInfo, workspaceFolders, rootUri }) => {
    client = capabilities;
    clientName = clientInfo?.name ?? "";
    workspace.changeFolders(workspaceFolders?.length ? urisOf(workspaceFolders) : rootUri ? [rootUri] : []);
    return { capabilities: CAPABILITIES, serverInfo: { name: "mdfmt", version: setup.version } };
  });

  connection.onInitialized(() => {
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        workspace.changeFolders(urisOf(added), urisOf(removed));
        reloadAll();
      });
    }
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const names = [...WATCHED_NAMES, ...(setup.config ? [path.basename(setup.config)] : [])];
    const watchers = names.map((name) => ({ globPattern: `**/${name}` }));
    // If the editor refuses, each request still reads the config.
    connection.client.register(vendor.DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
  });

  documents.onDidChangeContent(({ document }) => {
    const known = open.get(document.uri);
    if (known?.document === document) return known.checkSoon();
    known?.close();
    const opened = new OpenDocument(document, workspace, connection, clientName);
    open.set(document.uri, opened);
    opened.checkSoon(0);
  });
  documents.onDidClose(({ document: { uri } }) => {
    open.get(uri)?.close();
    open.delete(uri);
  });
  documents.onDidSave(reloadAll);
  connection.onDidChangeWatchedFiles(reloadAll);
  connection.onDidChangeConfiguration(reloadAll);
  connection.onExecuteCommand(reloadAll);

  connection.onDocumentFormatting(({ textDocument }) => open.get(textDocument.uri)?.format());
  connection.onDocumentRangeFormatting(({ textDocument, range }) => open.get(textDocument.uri)?.format(linesOf(range)));
  connection.onDocumentOnTypeFormatting(({ textDocument, position }) => {
    const source = open.get(textDocument.uri)?.source();
    return source ? breakSentences(source, position) : [];
  });
  connection.onHover(({ textDocument, position }) => {
    const asked = open.get(textDocument.uri);
    return asked ? hoverAt(asked, position) : null;
  });
  connection.onRequest(STATUS_REQUEST, ({ textDocument }: { textDocument: { uri: string } }) => {
    const asked = open.get(textDocument.uri);
    return asked ? statusOf(asked) : null;
  });
  connection.onCodeAction(async (request) => {
    const asked = open.get(request.textDocument.uri);
    if (!asked) return [];
    const editor = editorOf(asked.document);
    const review = await asked.review();
    return review ? codeActions(review, request, editor) : [];
  });

  documents.listen(connection);
  connection.listen();
}
