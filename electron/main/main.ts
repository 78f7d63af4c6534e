import { resolve } from 'node:path';
import { app, BrowserWindow, dialog, protocol, session } from 'electron';
import { COMMAND_EVENT, type CommandId } from '../../shared/model/commands.ts';
import { messageOf } from '../../shared/model/input-error.ts';
import { createHandler } from '../api/handler.ts';
import { Workbench } from '../api/workbench.ts';
import { userFolders } from '../installation.ts';
import { PROJECT_EXTENSION } from '../store/project-file.ts';
import { pickFile } from './dialogs.ts';
import { installMenu } from './menu.ts';

const SCHEME = 'garboard';

let window: BrowserWindow | undefined;

const bench = new Workbench(userFolders(), {
  pickFile: async (request) => (window ? pickFile(window, request) : null),
  opened: (path) => app.addRecentDocument(path),
});

function openProject(path: string): void {
  try {
    bench.open(path);
    window?.webContents.reload();
  } catch (error) {
    dialog.showErrorBox('Garboard', messageOf(error));
  }
}

function openFromArguments(argv: string[], folder: string): void {
  const path = argv.find((argument) => argument.toLowerCase().endsWith(PROJECT_EXTENSION));
  if (path) openProject(resolve(folder, path));
}

/** The page has no bridge to Node; the menu reaches it by an event that carries an id alone. */
function sendCommand(id: CommandId): void {
  void window?.webContents.executeJavaScript(
    `dispatchEvent(new CustomEvent('${COMMAND_EVENT}', { detail: '${id}' }))`,
  );
}

function start(): void {
  protocol.handle(SCHEME, createHandler(bench));
  session.defaultSession.setPermissionRequestHandler((_, permission, grant) =>
    grant(permission === 'clipboard-sanitized-write'),
  );
  installMenu(sendCommand);
  openFromArguments(process.argv, process.cwd());

  // The spell checker is off because it would download its dictionaries.
  const webPreferences = {
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
  };
  window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1000,
    minHeight: 640,
    webPreferences,
  });
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.on('closed', () => (window = undefined));
  void window.loadURL(`${SCHEME}://app/`);
}

if (app.requestSingleInstanceLock()) {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('second-instance', (_, argv, folder) => {
    openFromArguments(argv, folder);
    if (window?.isMinimized()) window.restore();
    window?.focus();
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openProject(path);
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => bench.close());
  // Not awaited: `ready` is not emitted until this module has finished loading.
  void app.whenReady().then(start);
} else {
  app.quit();
}
