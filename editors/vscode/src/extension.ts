import { commands, type ExtensionContext, languages, window, workspace } from "vscode";
import { registerProviders } from "./providers.js";
import { Servers } from "./servers.js";
import { StatusItem } from "./status-item.js";

let running: Servers | undefined;

export function activate({ subscriptions }: ExtensionContext): void {
  const output = window.createOutputChannel("mdfmt", { log: true });
  const servers = (running = new Servers(output));
  const status = new StatusItem(servers);
  let providers = registerProviders(servers);

  subscriptions.push(
    output,
    status,
    { dispose: () => providers.dispose() },
    commands.registerCommand("mdfmt.showKept", () => status.showKept()),
    commands.registerCommand("mdfmt.showOutput", () => output.show()),
    commands.registerCommand("mdfmt.restart", () => servers.restart()),

    workspace.onDidOpenTextDocument((document) => servers.open(document)),
    workspace.onDidChangeTextDocument((event) => {
      const server = event.contentChanges.length > 0 ? servers.of(event.document) : undefined;
      server?.change(event);
      if (server) status.refreshSoon();
    }),
    workspace.onDidSaveTextDocument((document) => servers.of(document)?.save(document)),
    workspace.onDidCloseTextDocument((document) => servers.close(document)),

    workspace.onDidGrantWorkspaceTrust(() => servers.restart()),
    workspace.onDidChangeWorkspaceFolders(() => servers.restart()),
    workspace.onDidChangeConfiguration((event) => {
      if (!event.affectsConfiguration("mdfmt")) return;
      providers.dispose();
      providers = registerProviders(servers);
      servers.restart();
    }),

    servers.onDidChange(() => status.refreshSoon()),
    window.onDidChangeActiveTextEditor(() => status.refreshSoon()),
    // The server publishes diagnostics when a config changes, which may change the dialect too.
    languages.onDidChangeDiagnostics(() => status.refreshSoon()),
  );
  servers.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
