import type { OpenProject } from '../../electron/api/workbench.ts';
import type { CommandId } from '../../shared/model/commands.ts';
import { api } from './api.ts';
import { pickFile, useDialogs } from './dialogs.ts';
import { runJob } from './jobs.ts';
import { change, showError, travel, useProjectState } from './project.ts';

/** The page's root changes the theme, since the component kit keeps it. */
export type ProjectCommand = Exclude<CommandId, 'theme'>;

function pickTarget(title: string, extension: string): Promise<string | null> {
  const stem = useProjectState.getState().open?.project.boat.name.replace(/[\\/:*?"<>|]/g, '_');
  return pickFile({ mode: 'save', title, extensions: [extension], name: `${stem}${extension}` });
}

async function exportAs(title: string, extension: string): Promise<void> {
  const path = await pickTarget(title, extension);
  if (path) await runJob((job) => api.jobs.export.$post({ json: { job, path } }));
}

export const openProject = (path: string): Promise<boolean> =>
  change(() => api.project.open.$post({ json: { path } }));

const ACTIONS: Record<ProjectCommand, () => Promise<unknown>> = {
  new: () => change(() => api.project.new.$post({ json: {} })),
  async open() {
    const path = await pickFile({
      mode: 'open',
      title: 'Open project',
      extensions: ['.garboard', '.json'],
    });
    if (path) await openProject(path);
  },
  async saveAs() {
    const path = await pickTarget('Save as', '.garboard');
    if (path) await change(() => api.project['save-as'].$post({ json: { path } }));
  },
  async importHull() {
    const path = await pickFile({
      mode: 'open',
      title: 'Import hull',
      extensions: ['.stl', '.csv', '.tsv', '.txt', '.dat'],
    });
    if (path) useDialogs.setState({ importing: { path } });
  },
  exportProject: () => exportAs('Export project', '.json'),
  exportSurface: () => exportAs('Export hull', '.stl'),
  close: () => change(() => api.project.close.$post()),
  undo: () => travel('undo'),
  redo: () => travel('redo'),
};

export function isEnabled(id: CommandId, open?: OpenProject | null): boolean {
  if (id === 'undo' || id === 'redo') return !!open?.[id];
  if (id === 'exportSurface') return !!open?.project.hull;
  return !!open || ['new', 'open', 'importHull', 'theme'].includes(id);
}

export function runCommand(id: ProjectCommand): void {
  if (isEnabled(id, useProjectState.getState().open)) ACTIONS[id]().catch(showError);
}
