// Registered once for all servers, so that VS Code lists mdfmt as one formatter.
import { type CancellationToken, CodeActionKind, Disposable, languages, type TextDocument } from "vscode";
import {
  CodeActionRequest,
  DocumentFormattingRequest,
  DocumentOnTypeFormattingRequest,
  DocumentRangeFormattingRequest,
  HoverRequest,
  type LanguageClient,
  type ServerCapabilities,
} from "vscode-languageclient/node";
import { TRIGGER_CHARACTERS } from "../../../src/servers/lsp/protocol.js";
import { SCHEMES, servedLanguages, type Servers } from "./servers.js";

/** The server takes nothing from the editor's tab settings. */
const options = { tabSize: 4, insertSpaces: true };

export function registerProviders(servers: Servers): Disposable {
  const selector = servedLanguages().flatMap((language) => SCHEMES.map((scheme) => ({ language, scheme })));

  /** A project's mdfmt may be older than the extension, and lack the feature. */
  async function ask<Answer>(
    document: TextDocument,
    feature: keyof ServerCapabilities,
    token: CancellationToken,
    request: (client: LanguageClient, textDocument: { uri: string }) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const server = servers.of(document);
    if (!(await server?.isReady()) || !server!.client.initializeResult?.capabilities[feature]) return undefined;
    const { client } = server!;
    if (token.isCancellationRequested) return undefined;
    return request(client, client.code2ProtocolConverter.asTextDocumentIdentifier(document));
  }

  return Disposable.from(
    languages.registerDocumentFormattingEditProvider(selector, {
      provideDocumentFormattingEdits: (document, _options, token) =>
        ask(document, "documentFormattingProvider", token, async (client, textDocument) => {
          const edits = await client.sendRequest(DocumentFormattingRequest.type, { textDocument, options });
          return client.protocol2CodeConverter.asTextEdits(edits);
        }),
    }),
    languages.registerDocumentRangeFormattingEditProvider(selector, {
      provideDocumentRangeFormattingEdits: (document, range, _options, token) =>
        ask(document, "documentRangeFormattingProvider", token, async (client, textDocument) => {
          const params = { textDocument, options, range: client.code2ProtocolConverter.asRange(range) };
          const edits = await client.sendRequest(DocumentRangeFormattingRequest.type, params);
          return client.protocol2CodeConverter.asTextEdits(edits);
        }),
    }),
    languages.registerOnTypeFormattingEditProvider(
      selector,
      {
        provideOnTypeFormattingEdits: (document, position, ch, _options, token) =>
          ask(document, "documentOnTypeFormattingProvider", token, async (client, textDocument) => {
            const params = { textDocument, options, ch, position: client.code2ProtocolConverter.asPosition(position) };
            const edits = await client.sendRequest(DocumentOnTypeFormattingRequest.type, params);
            return client.protocol2CodeConverter.asTextEdits(edits);
          }),
      },
      ...TRIGGER_CHARACTERS,
    ),
    languages.registerHoverProvider(selector, {
      provideHover: (document, position, token) =>
        ask(document, "hoverProvider", token, async (client, textDocument) => {
          const params = { textDocument, position: client.code2ProtocolConverter.asPosition(position) };
          return client.protocol2CodeConverter.asHover(await client.sendRequest(HoverRequest.type, params));
        }),
    }),
    languages.registerCodeActionsProvider(
      selector,
      {
        provideCodeActions: (document, range, context, token) =>
          ask(document, "codeActionProvider", token, async (client, textDocument) => {
            const actions = await client.sendRequest(CodeActionRequest.type, {
              textDocument,
              range: client.code2ProtocolConverter.asRange(range),
              context: client.code2ProtocolConverter.asCodeActionContextSync(context),
            });
            return client.protocol2CodeConverter.asCodeActionResult(actions ?? []);
          }),
      },
      { providedCodeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll.append("mdfmt")] },
    ),
  );
}
