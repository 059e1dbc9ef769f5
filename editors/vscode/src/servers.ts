import { EventEmitter, type LogOutputChannel, type TextDocument, workspace } from "vscode";
import { launchFor } from "./launch.js";
import { Server } from "./server.js";

export const SCHEMES = ["file", "untitled"];

export function servedLanguages(): string[] {
  return workspace.getConfiguration("mdfmt").get<string[]>("languages", []);
}

/** Gives each open document to its server, and starts a server for the first document that needs it. */
export class Servers {
  readonly #byLaunch = new Map<string, Server>();
  readonly #byDocument = new Map<TextDocument, Server>();
  readonly #changed = new EventEmitter<void>();
  /** A server has started or stopped, or has taken a document. */
  readonly onDidChange = this.#changed.event;

  constructor(private readonly output: LogOutputChannel) {}

  of(document: TextDocument): Server | undefined {
    return this.#byDocument.get(document);
  }

  open(document: TextDocument): void {
    if (!SCHEMES.includes(document.uri.scheme) || !servedLanguages().includes(document.languageId)) return;
    if (this.#byDocument.has(document)) return;
    const launch = launchFor(document.uri);
    const key = JSON.stringify(launch);
    const server = this.#byLaunch.get(key) ?? new Server(launch, this.output, () => this.#changed.fire());
    this.#byLaunch.set(key, server);
    this.#byDocument.set(document, server);
    server.open(document);
    this.#changed.fire();
  }

  close(document: TextDocument): void {
    this.of(document)?.close(document);
    this.#byDocument.delete(document);
  }

  async stop(): Promise<void> {
    const running = [...this.#byLaunch.values()];
    this.#byLaunch.clear();
    this.#byDocument.clear();
    this.#changed.fire();
    await Promise.all(running.map((server) => server.stop()));
  }

  /** The new servers do not wait for the old, so a save in between is still formatted. */
  restart(): void {
    void this.stop();
    workspace.textDocuments.forEach((document) => this.open(document));
  }
}
