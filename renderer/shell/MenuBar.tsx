import { Menu, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconArrowBackUp, IconArrowForwardUp, IconMoon, IconSun } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import icon from '../../assets/icon.svg';
import {
  COMMAND_EVENT,
  COMMANDS,
  commandsIn,
  MENUS,
  type CommandId,
} from '../../shared/model/commands.ts';
import { Tool } from '../kit/TablePane.tsx';
import { isEnabled, runCommand } from '../state/commands.ts';
import { isDesktop } from '../state/dialogs.ts';
import { useProjectState } from '../state/project.ts';

const MODIFIER = navigator.userAgent.includes('Mac') ? 'Cmd' : 'Ctrl';

function commandFor(event: KeyboardEvent): CommandId | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const pressed = `${event.shiftKey ? 'Shift+' : ''}${event.key.toUpperCase()}`;
  const id =
    pressed === 'Y'
      ? 'redo'
      : MENUS.flatMap(commandsIn).find(([, { key }]) => key === pressed)?.[0];
  // Text that is still being typed has its own undo.
  const isTyping =
    event.target instanceof Element &&
    event.target.matches('[data-typing], .sheet input, [role=dialog] *');
  return id && isTyping && COMMANDS[id].menu === 'Edit' ? undefined : id;
}

export function MenuBar(): ReactElement {
  const open = useProjectState((state) => state.open);
  const { setColorScheme } = useMantineColorScheme();
  const isDark = useComputedColorScheme() === 'dark';
  const run = (id: CommandId): void =>
    id === 'theme' ? setColorScheme(isDark ? 'light' : 'dark') : runCommand(id);

  useWindowEvent(COMMAND_EVENT, (event: CustomEvent<CommandId>) => run(event.detail));
  useWindowEvent('keydown', (event) => {
    const id = commandFor(event);
    if (!id) return;
    event.preventDefault();
    run(id);
  });

  return (
    <header className="menubar">
      <img src={icon} alt="Garboard" width={18} height={18} />
      {!isDesktop &&
        MENUS.map((menu) => (
          <Menu
            key={menu}
            position="bottom-start"
            offset={2}
            shadow="md"
            transitionProps={{ duration: 0 }}
          >
            <Menu.Target>
              <button>{menu}</button>
            </Menu.Target>
            <Menu.Dropdown miw={230}>
              {commandsIn(menu).map(([id, { label, key }]) => (
                <Menu.Item
                  key={id}
                  disabled={!isEnabled(id, open)}
                  rightSection={
                    key && (
                      <span className="aside">
                        {MODIFIER}+{key}
                      </span>
                    )
                  }
                  onClick={() => run(id)}
                >
                  {label}
                </Menu.Item>
              ))}
            </Menu.Dropdown>
          </Menu>
        ))}
      <h1>{open?.project.boat.name}</h1>
      <Tool
        label={`Undo ${open?.undo ?? ''}`.trim()}
        icon={IconArrowBackUp}
        disabled={!open?.undo}
        onClick={() => run('undo')}
      />
      <Tool
        label={`Redo ${open?.redo ?? ''}`.trim()}
        icon={IconArrowForwardUp}
        disabled={!open?.redo}
        onClick={() => run('redo')}
      />
      <Tool
        label={COMMANDS.theme.label}
        icon={isDark ? IconSun : IconMoon}
        onClick={() => run('theme')}
      />
    </header>
  );
}
