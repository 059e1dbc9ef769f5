import type { LogOutputChannel, TextDocument, TextDocumentChangeEvent } from "vscode";
import {
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  DidSaveTextDocumentNotification,
  type Executable,
  ExecuteCommandRequest,
  LanguageClient,
  RevealOutputChannelOn,
  State,
} from "vscode-languageclient/node";
import type { Launch } from "./launch.js";

class Client extends LanguageClient {
  /** VS Code has one list of commands, so a second server could not register its own. */
  override registerFeature(feature: Parameters<LanguageClient["registerFeature"]>[0]): void {
    const method = "registrationType" in feature ? feature.registrationType.method : undefined;
    if (method !== ExecuteCommandRequest.method) super.registerFeature(feature);
  }
}

/** A script runs on the editor's own Node, so none need be installed. */
function executableOf({ program, args, cwd }: Launch): Executable {
  if (!/\.[cm]?js$/.test(program)) return { command: program, args, options: { cwd } };
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  return { command: process.execPath, args: [program, ...args], options: { cwd, env } };
}

/** One `mdfmt lsp`. No selector can say "the nearest install", so it is handed its documents one by one. */
export class Server {
  readonly client: LanguageClient;
  /** Settles when the server has started or failed to. */
  readonly #started: Promise<void>;
  readonly #documents = new Set<TextDocument>();
  #sent = Promise.resolve();

  constructor(
    readonly launch: Launch,
    outputChannel: LogOutputChannel,
    onStateChange: () => void,
  ) {
    outputChannel.info(`Starting ${launch.origin}: ${[launch.program, ...launch.args].join(" ")}`);
    this.client = new Client("mdfmt", "mdfmt", executableOf(launch), {
      workspaceFolder: launch.folder,
      outputChannel,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
    });
    this.client.onDidChangeState(({ newState }) => {
      // Also after a crash, when the client has started a new process.
      if (newState === State.Running) this.#documents.forEach((document) => this.open(document));
      onStateChange();
    });
    // The client shows the error.
    this.#started = this.client.start().catch(() => {});
  }

  open(document: TextDocument): void {
    this.#documents.add(document);
    const params = this.client.code2ProtocolConverter.asOpenTextDocumentParams(document);
    this.#notify(DidOpenTextDocumentNotification.method, params);
  }

  change(event: TextDocumentChangeEvent): void {
    const { uri, version } = event.document;
    const params = this.client.code2ProtocolConverter.asChangeTextDocumentParams(event, uri, version);
    this.#notify(DidChangeTextDocumentNotification.method, params);
  }

  save(document: TextDocument): void {
    const params = this.client.code2ProtocolConverter.asSaveTextDocumentParams(document);
    this.#notify(DidSaveTextDocumentNotification.method, params);
  }

  close(document: TextDocument): void {
    this.#documents.delete(document);
    const params = this.client.code2ProtocolConverter.asCloseTextDocumentParams(document);
    this.#notify(DidCloseTextDocumentNotification.method, params);
  }

  async stop(): Promise<void> {
    await this.#started;
    // It refuses if the process has gone already.
    await this.client.dispose().catch(() => {});
  }

  #notify(method: string, params: object): void {
    // Messages take paths of different lengths through the client, so each waits for the one before.
    const send = (): Promise<void> => this.client.sendNotification(method, params);
    if (this.client.isRunning()) this.#sent = this.#sent.then(send).catch(() => {});
  }

  /** Whether the server runs, once it has been told of every edit so far. */
  async isReady(): Promise<boolean> {
    await this.#started;
    await this.#sent;
    return this.client.isRunning();
  }
}
