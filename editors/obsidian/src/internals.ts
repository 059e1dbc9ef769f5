// The parts of Obsidian that the plugin needs and its API does not declare. Any of them may be missing.
import type { EditorView } from "@codemirror/view";
import type { App, Command, Editor } from "obsidian";

interface AppInternals {
  commands?: { commands?: Record<string, Command> };
  vault: { getConfig?(key: string): unknown };
}

export function codeMirrorOf(editor: Editor): EditorView | undefined {
  return (editor as { cm?: EditorView }).cm;
}

/** Unless "Strict line breaks" is on, Obsidian shows each newline of a paragraph as a break. */
export function showsEveryNewline(app: App): boolean {
  const { vault } = app as AppInternals;
  return vault.getConfig !== undefined && !vault.getConfig("strictLineBreaks");
}

/** Obsidian has no event for a save by hand, so this wraps its command. Returns a function that ends the calls. */
export function beforeSave(app: App, listener: () => void): () => void {
  const command = (app as AppInternals).commands?.commands?.["editor:save-file"];
  // Older versions have a plain callback.
  const key = command?.checkCallback ? "checkCallback" : "callback";
  const original = command?.[key];
  if (!command || !original) return () => {};
  let isActive = true;
  const wrapper = (isOnlyChecking = false): boolean | void => {
    if (isActive && !isOnlyChecking) listener();
    return original.call(command, isOnlyChecking);
  };
  command[key] = wrapper;
  return () => {
    isActive = false;
    // Another plugin may have wrapped this one's since.
    if (command[key] === wrapper) Object.assign(command, { [key]: original });
  };
}
