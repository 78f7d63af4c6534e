import type { Command } from 'commander';
import { z } from 'zod';
import { userFolders } from '../installation.ts';
import { ProjectFile } from '../store/project-file.ts';
import { hasDisplay, runDesktop } from './desktop.ts';
import { numberFlag } from './input.ts';
import { print, type OutputFlags } from './output.ts';

interface WindowFlags extends OutputFlags {
  port?: number;
}

async function serve(project: string | undefined, flags: WindowFlags): Promise<string> {
  // Loaded here so that the calculating commands start without the server.
  const { createHandler } = await import('../api/handler.ts');
  const { serveLoopback } = await import('../api/loopback.ts');
  const { Workbench } = await import('../api/workbench.ts');
  const bench = new Workbench(userFolders());
  if (project) bench.open(project);
  const { url, close } = await serveLoopback(createHandler(bench), flags.port ?? 0);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => {
      close();
      bench.close();
      process.exit(0);
    });
  }
  print(flags, { url }, [], () => `Garboard is at ${url}\nPress Ctrl+C to stop.`);
  return url;
}

async function open(project: string | undefined, flags: WindowFlags): Promise<void> {
  if (project) ProjectFile.open(project, 'read').close();
  const failure = await runDesktop(project);
  if (!failure) return;
  console.error(
    `The desktop window cannot start (${failure}), so Garboard is serving the browser window.`,
  );
  const url = await serve(project, flags);
  if (!hasDisplay()) return;
  const { default: openBrowser } = await import('open');
  await openBrowser(url).catch(() => console.error('Open that address in your browser.'));
}

export function addWindowCommands(program: Command): void {
  const windowCommand = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('[project]')
      .option(
        '--port <number>',
        'of the browser window, on 127.0.0.1 (default: any that is free)',
        numberFlag('--port', z.number().int().min(0).max(65_535)),
      );
  windowCommand('open', 'open the desktop window, or failing that the browser window').action(open);
  windowCommand('serve', 'serve the window to a browser on this machine').action(
    async (project?: string, flags: WindowFlags = {}) => void (await serve(project, flags)),
  );
}
