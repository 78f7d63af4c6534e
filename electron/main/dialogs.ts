import { dialog, type BrowserWindow } from 'electron';
import type { FileRequest } from '../api/workbench.ts';

export async function pickFile(
  window: BrowserWindow,
  { mode, title, extensions, name }: FileRequest,
): Promise<string | null> {
  const filters = [
    { name: extensions.join(', '), extensions: extensions.map((dotted) => dotted.slice(1)) },
  ];
  if (mode === 'save') {
    const { filePath } = await dialog.showSaveDialog(window, {
      title,
      filters,
      defaultPath: name,
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    return filePath || null;
  }
  const { filePaths } = await dialog.showOpenDialog(window, {
    title,
    filters: [...filters, { name: 'All files', extensions: ['*'] }],
    properties: ['openFile'],
  });
  return filePaths[0] ?? null;
}
