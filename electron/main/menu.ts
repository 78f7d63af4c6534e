import { Menu, type MenuItemConstructorOptions } from 'electron';
import { commandsIn, MENUS, type CommandId } from '../../shared/model/commands.ts';

const NATIVE_ITEMS: Record<(typeof MENUS)[number], MenuItemConstructorOptions[]> = {
  File: [
    {
      role: 'recentDocuments',
      submenu: [{ role: 'clearRecentDocuments' }],
      visible: process.platform === 'darwin',
    },
    { role: 'quit' },
  ],
  Edit: [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }],
  View: [
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    { role: 'togglefullscreen' },
  ],
};

export function installMenu(run: (command: CommandId) => void): void {
  const menus = MENUS.map((menu): MenuItemConstructorOptions => {
    // The page handles the keys itself, since Undo in a text field is not Undo in the project.
    const items = commandsIn(menu).map(([id, { label, key }]) => ({
      label,
      accelerator: key && `CommandOrControl+${key}`,
      registerAccelerator: false,
      click: () => run(id),
    }));
    return { label: menu, submenu: [...items, { type: 'separator' }, ...NATIVE_ITEMS[menu]] };
  });
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(process.platform === 'darwin' ? [{ role: 'appMenu' }, ...menus] : menus),
  );
}
