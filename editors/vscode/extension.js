const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const settings = vscode.workspace.getConfiguration("pgcl");
  const command = settings.get("command");
  // On Windows pgcl is a batch file, which only a shell can start.
  const shell = process.platform === "win32";
  client = new LanguageClient(
    "pgcl",
    "pGCL",
    { command: shell ? `"${command}"` : command, args: ["lsp"], options: { shell } },
    {
      documentSelector: [{ language: "pgcl" }],
      initializationOptions: settings,
      synchronize: { configurationSection: "pgcl" },
    },
  );
  return client.start();
};

exports.deactivate = () => client?.stop();
