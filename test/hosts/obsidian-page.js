// Runs in Chromium: real CodeMirror, under a stand-in for the few parts of Obsidian that the plugin calls.
import { history, undo } from "@codemirror/commands";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

globalThis.startObsidian = async ({ source, text, cursor, settings, isStrict, saveKey }) => {
  const seen = { notices: [], saved: [] };
  const commands = {
    "editor:save-file": {
      [saveKey]: (isOnlyChecking) => isOnlyChecking || seen.saved.push(view.state.doc.toString()) > 0,
    },
  };
  const view = new EditorView({
    doc: text,
    selection: { anchor: cursor },
    // Guards the first character, as an editor may guard a part that it shows as a widget.
    extensions: [history(), EditorState.changeFilter.of(() => [0, 1])],
    parent: globalThis.document.body,
  });
  const editor = { cm: view };
  const cleanUps = [];
  const obsidian = {
    Plugin: class {
      app = {
        commands: { commands },
        vault: { getConfig: (key) => key === "strictLineBreaks" && isStrict },
        workspace: { getActiveViewOfType: () => ({ editor, getMode: () => "source" }) },
      };
      loadData = async () => settings;
      addCommand = (command) => (commands[command.id] = command);
      addSettingTab = () => {};
      register = (cleanUp) => cleanUps.push(cleanUp);
    },
    PluginSettingTab: class {},
    Notice: class {
      constructor(message) {
        seen.notices.push(message);
      }
    },
  };
  const module = { exports: {} };
  new Function("module", "require", source)(module, (name) => ({ obsidian })[name]);
  await new module.exports.default().onload();
  view.focus();

  const save = (isOnlyChecking) => commands["editor:save-file"][saveKey](isOnlyChecking);
  globalThis.actions = {
    format: () => commands["format-note"].editorCallback(editor),
    save: () => save(false),
    askIfCanSave: () => save(true),
    undo: () => undo(view),
    unload: () => cleanUps.forEach((cleanUp) => cleanUp()),
    look: () => ({ ...seen, text: view.state.doc.toString() }),
  };
};
