import { SegmentedControl } from '@mantine/core';
import { IconFocusCentered } from '@tabler/icons-react';
import { useEffect, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import type { Hull } from '../../../shared/model/hull.ts';
import { formatValue } from '../../../shared/reports/table.ts';
import { api } from '../../state/api.ts';
import { Notice } from '../Pane.tsx';
import { Tool } from '../TablePane.tsx';
import { BoatScene, VIEWS, type Staging, type ViewName } from './scene.ts';

/** One scene for all workspaces, so that the hull is loaded once and the view stays as it was left. */
const scene = ((): BoatScene | undefined => {
  try {
    return new BoatScene();
  } catch {
    return undefined;
  }
})();

/** Which shape the scene shows, and which it has been asked for. */
const useShown = create<{ shown?: string; wanted?: string }>(() => ({}));

async function show(key: string): Promise<void> {
  if (useShown.getState().wanted === key) return;
  useShown.setState({ wanted: key });
  // Why a hull cannot be built is said beside its offsets and in place of its results.
  const packed =
    key === 'null'
      ? undefined
      : await api.jobs.surface.$get().then(
          (reply) => reply.arrayBuffer(),
          () => undefined,
        );
  if (useShown.getState().wanted !== key) return;
  scene?.setHull(packed);
  useShown.setState({ shown: key });
}

function attach(holder: HTMLDivElement | null): void {
  if (scene) holder?.append(scene.element);
}

export function Viewport({ hull, staging }: { hull: Hull | null; staging: Staging }): ReactElement {
  const [view, setView] = useState(scene?.view);
  const key = JSON.stringify(hull?.shape ?? null);
  const shown = useShown((state) => state.shown);
  useEffect(() => void show(key), [key]);
  useEffect(() => scene?.stage(staging), [staging]);
  if (!scene)
    return (
      <Notice>
        The 3D view needs WebGL 2, which is not available here. Everything else works without it.
      </Notice>
    );

  function look(name: ViewName): void {
    setView(name);
    scene?.look(name);
  }
  const { afloat } = staging;
  return (
    <section className="viewport" aria-label="3D view" aria-busy={shown !== key}>
      <div ref={attach} className="result" aria-busy={shown !== key} />
      <div className="viewport-tools">
        <SegmentedControl
          value={view}
          data={Object.keys(VIEWS)}
          onChange={(name) => look(name as ViewName)}
        />
        <Tool label="Fit to view" icon={IconFocusCentered} onClick={() => look(scene.view)} />
      </div>
      {afloat && (
        <output>
          Heel {formatValue(afloat.heel, 1)}° · Trim {formatValue(afloat.trim, 2)}°
        </output>
      )}
    </section>
  );
}
