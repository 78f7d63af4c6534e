import { enablePatches, produceWithPatches } from 'immer';
import { create } from 'zustand';
import type { OpenProject } from '../../electron/api/workbench.ts';
import type { Patch } from '../../shared/model/edit.ts';
import { messageOf } from '../../shared/model/input-error.ts';
import type { Project } from '../../shared/model/project.ts';
import { api, dataOf, type Reply } from './api.ts';

enablePatches();

interface ProjectState {
  /** Undefined until the handler has answered; null at the start screen. */
  open?: OpenProject | null;
  /** Changes that are not yet on disk. */
  unsaved: number;
  error?: string;
}

export const useProjectState = create<ProjectState>(() => ({ unsaved: 0 }));

export const showError = (error: unknown): void =>
  useProjectState.setState({ error: messageOf(error) });

let queue: Promise<unknown> = Promise.resolve();

/** Sends changes one at a time, in order. The page shows only what the file has accepted. */
export function change(request: () => Reply<{ open: OpenProject | null }>): Promise<boolean> {
  useProjectState.setState(({ unsaved }) => ({ unsaved: unsaved + 1 }));
  const done = queue.then(async () => {
    try {
      useProjectState.setState({ ...(await dataOf(request())), error: undefined });
      return true;
    } catch (error) {
      showError(error);
      return false;
    } finally {
      useProjectState.setState(({ unsaved }) => ({ unsaved: unsaved - 1 }));
    }
  });
  queue = done;
  return done;
}

const openPath = (): string => useProjectState.getState().open?.path ?? '';

export const loadProject = (): Promise<boolean> => change(() => api.project.$get());

export function edit(label: string, ...patches: Patch[]): Promise<boolean> {
  return change(() =>
    api.project.edit.$post({ json: { path: openPath(), edit: { label, patches } } }),
  );
}

/** An edit written as changes to the project as it stands when its turn comes. */
export function editWith(label: string, recipe: (project: Project) => void): Promise<boolean> {
  return change(() => {
    const project = useProjectState.getState().open?.project;
    const patches = project ? produceWithPatches(project, (draft) => void recipe(draft))[1] : [];
    return api.project.edit.$post({ json: { path: openPath(), edit: { label, patches } } });
  });
}

export function travel(direction: 'undo' | 'redo'): Promise<boolean> {
  return change(() => api.project.travel.$post({ json: { path: openPath(), direction } }));
}

export interface WorkspaceProps {
  project: Project;
}
