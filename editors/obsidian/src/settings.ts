import { type FormatOptions, MdfmtError } from "mdfmt/browser";
import { type Plugin, PluginSettingTab, Setting } from "obsidian";
import { messageOf } from "../../../src/diagnostics.js";
import { optionsFrom } from "../../../src/library/arguments.js";
import { layoutOf } from "../../../src/options/prose-settings.js";

export interface Settings {
  formatOnSave: boolean;
  sentences: boolean;
  /** JSON as it was typed, so that a slip loses nothing. */
  options: string;
}

export const DEFAULT_SETTINGS: Settings = { formatOnSave: false, sentences: false, options: "" };

function parsed(json: string): FormatOptions {
  try {
    return JSON.parse(json.trim() || "{}") as FormatOptions;
  } catch (error) {
    throw new MdfmtError(`the options are not JSON: ${messageOf(error)}`);
  }
}

/** Throws if they are not valid. */
export function optionsOf({ sentences, options }: Settings): FormatOptions {
  const given = parsed(options);
  optionsFrom(given);
  return sentences ? { sentences, ...given } : given;
}

export function movesLineBreaks(options: FormatOptions): boolean {
  return layoutOf(optionsFrom(options)) !== undefined;
}

export class SettingsTab extends PluginSettingTab {
  constructor(
    private readonly owner: Plugin,
    private readonly values: Settings,
  ) {
    super(owner.app, owner);
  }

  override display(): void {
    this.containerEl.empty();
    this.#addSwitch("formatOnSave", "Format on save", "When you save by hand; not when Obsidian saves as you type.");
    this.#addSwitch("sentences", "One sentence a line", "Needs Editor → Strict line breaks.");
    const help = 'Any of mdfmt\'s options as JSON, such as { "bullet": "*", "tables": "compact" }.';
    const setting = new Setting(this.containerEl).setName("More options").setDesc(help);
    setting.addTextArea((area) =>
      area.setValue(this.values.options).onChange(async (options) => {
        await this.#save({ options });
        try {
          optionsOf(this.values);
          setting.setDesc(help);
        } catch (error) {
          setting.setDesc(messageOf(error));
        }
      }),
    );
  }

  #addSwitch(key: "formatOnSave" | "sentences", name: string, help: string): void {
    new Setting(this.containerEl)
      .setName(name)
      .setDesc(help)
      .addToggle((toggle) => toggle.setValue(this.values[key]).onChange((isOn) => this.#save({ [key]: isOn })));
  }

  #save(change: Partial<Settings>): Promise<void> {
    return this.owner.saveData(Object.assign(this.values, change));
  }
}
