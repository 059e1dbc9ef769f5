import { MdfmtError } from "mdfmt/browser";
import { type Editor, MarkdownView, Notice, Plugin } from "obsidian";
import { messageOf } from "../../../src/diagnostics.js";
import { formatEditor } from "./format-editor.js";
import { beforeSave, codeMirrorOf, showsEveryNewline } from "./internals.js";
import { DEFAULT_SETTINGS, movesLineBreaks, optionsOf, type Settings, SettingsTab } from "./settings.js";

export default class MdfmtPlugin extends Plugin {
  readonly #settings: Settings = { ...DEFAULT_SETTINGS };

  override async onload(): Promise<void> {
    Object.assign(this.#settings, await this.loadData());
    this.addSettingTab(new SettingsTab(this, this.#settings));
    this.addCommand({
      id: "format-note",
      name: "Format the note",
      editorCallback: (editor) => {
        if (this.#format(editor) === "unchanged") new Notice("This note is formatted already.");
      },
    });
    this.register(
      beforeSave(this.app, () => {
        const view = this.app.workspace.getActiveViewOfType(MarkdownView);
        if (this.#settings.formatOnSave && view?.getMode() === "source") this.#format(view.editor);
      }),
    );
  }

  /** Never throws, so a save goes on. */
  #format(editor: Editor): "changed" | "unchanged" | "failed" {
    try {
      const options = optionsOf(this.#settings);
      if (movesLineBreaks(options) && showsEveryNewline(this.app)) {
        throw new MdfmtError("moving line breaks would change what it shows; turn on Editor → Strict line breaks");
      }
      const view = codeMirrorOf(editor);
      if (!view) throw new MdfmtError("this version of Obsidian has another editor");
      return formatEditor(view, options) ? "changed" : "unchanged";
    } catch (error) {
      const place = error instanceof MdfmtError && error.line ? `line ${error.line}: ` : "";
      new Notice(`mdfmt did not format this note: ${place}${messageOf(error)}`);
      return "failed";
    }
  }
}
