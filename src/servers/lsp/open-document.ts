import type { Connection, Diagnostic, TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { diagnosticOf, type FileDiagnostic } from "../../run/outcome.js";
import { errorIn, formatSource, type Source } from "../format-source.js";
import { describeFault } from "../setup.js";
import { editsBetween, type Lines } from "../text-edits.js";
import { addsCarriageReturns, textAsSaved } from "./client-quirks.js";
import { faultDiagnostic, rangeOption, type Review, review } from "./review.js";
import type { Ruling, Workspace } from "./workspace.js";

/** Diagnostics wait for a pause in typing. */
const PAUSE_MILLISECONDS = 200;
const ERROR_MESSAGE = 1;

/** A document that the editor has open. It answers requests, and keeps its diagnostics current. */
export class OpenDocument {
  #timer: NodeJS.Timeout | undefined;
  #reviewed: { source: Source; review: Promise<Review> } | undefined;
  /** Counts the checks begun, so that a slow one does not publish over a later one. */
  #checkCount = 0;
  #ruled: Ruling | undefined;

  constructor(
    /** The connection changes it in place as the user types. */
    readonly document: TextDocument,
    private readonly workspace: Workspace,
    private readonly connection: Connection,
    private readonly clientName: string,
  ) {}

  async format(lines?: Lines): Promise<TextEdit[]> {
    // A plugin that failed to load may have been installed since.
    if (this.#ruled?.kind === "formatted" && this.#ruled.settings.addons) this.#ruled = undefined;
    const ruling = this.ruling();
    // The config may have changed unannounced.
    this.checkSoon();
    if (ruling.kind === "ignored") return [];
    if (ruling.kind !== "formatted") return this.#refuse(ruling.fault);
    const source = { ...ruling, text: this.#text() };
    const { text, diagnostics } = await formatSource(source, lines && rangeOption(lines));
    const error = errorIn(diagnostics);
    return error ? this.#refuse(error) : editsBetween(source.text, text);
  }

  /** Nothing for a document that is not to be formatted. */
  source(ruling = this.ruling()): Source | undefined {
    return ruling.kind === "formatted" ? { ...ruling, text: this.#text() } : undefined;
  }

  /** Editors ask for code actions at each move of the cursor, so the last review is kept while it holds. */
  async review(ruling = this.ruling()): Promise<Review | undefined> {
    const source = this.source(ruling);
    if (!source) return undefined;
    const last = this.#reviewed?.source;
    if (last?.text !== source.text || last.settings !== source.settings) {
      this.#reviewed = { source, review: review(source) };
    }
    return this.#reviewed!.review;
  }

  reload(): void {
    this.#ruled = undefined;
    this.checkSoon();
  }

  checkSoon(delay = PAUSE_MILLISECONDS): void {
    this.#cancelCheck();
    this.#timer = setTimeout(() => void this.#check(), delay);
  }

  close(): void {
    this.#cancelCheck();
    void this.connection.sendDiagnostics({ uri: this.document.uri, diagnostics: [] });
  }

  #text(): string {
    return textAsSaved(this.document.getText(), this.clientName);
  }

  /** An unchanged ruling stays the same object, since the formatter keeps its set-up by the identity of the options. */
  ruling(): Ruling {
    const ruling = this.workspace.rulingFor(this.document.uri, this.document.languageId);
    if (ruling.kind === "formatted" && addsCarriageReturns({ ...ruling, text: this.#text() }, this.clientName)) {
      ruling.settings = { ...ruling.settings, options: { ...ruling.settings.options, endOfLine: "lf" } };
    }
    if (JSON.stringify(ruling) !== JSON.stringify(this.#ruled)) this.#ruled = ruling;
    return this.#ruled!;
  }

  /** `window.showErrorMessage` is a request, with which some editors stop and wait for the user. */
  #refuse(fault: FileDiagnostic): [] {
    const message = `mdfmt did not format this document: ${describeFault(fault, process.cwd())}`;
    void this.connection.sendNotification("window/showMessage", { type: ERROR_MESSAGE, message });
    return [];
  }

  #cancelCheck(): void {
    clearTimeout(this.#timer);
    this.#checkCount += 1;
  }

  async #diagnostics(): Promise<Diagnostic[]> {
    try {
      const ruling = this.ruling();
      if (ruling.kind === "misconfigured") return [faultDiagnostic(ruling.fault, this.document.getText())];
      return (await this.review(ruling))?.diagnostics ?? [];
    } catch (error) {
      return [faultDiagnostic(diagnosticOf(error), this.document.getText())];
    }
  }

  async #check(): Promise<void> {
    const { uri, version } = this.document;
    const count = this.#checkCount;
    const diagnostics = await this.#diagnostics();
    if (count === this.#checkCount) await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }
}
