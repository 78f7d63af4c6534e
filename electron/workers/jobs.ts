import { boundsOf, volumeOf, type Mesh } from '../../shared/geometry/mesh.ts';
import { surfaceOf } from '../../shared/geometry/surface.ts';
import { prepareBody, type Body } from '../../shared/hydrostatics/body.ts';
import type { Progress } from '../../shared/hydrostatics/progress.ts';
import { basisOf, tableForDrawing } from '../../shared/hydrostatics/table.ts';
import type { Hull } from '../../shared/model/hull.ts';
import type { ImportOptions } from '../../shared/model/import-options.ts';
import { atPlace } from '../../shared/model/input-error.ts';
import type { Project } from '../../shared/model/project.ts';
import { analyseForDrawing, type StabilityCase } from '../../shared/stability/analysis.ts';
import { exportProject } from '../files/export.ts';
import { importHull, sourceName, type HullSource } from '../files/import-hull.ts';
import type { Contents } from '../store/contents.ts';

/** In memory that every thread sees, so that a job is handed its hull without a copy. */
function shared(body: Body): Body {
  const entries = Object.entries(body).map(([key, value]) => {
    if (!ArrayBuffer.isView(value)) return [key, value];
    const buffer = new SharedArrayBuffer(value.byteLength);
    new Uint8Array(buffer).set(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return [key, Reflect.construct(value.constructor, [buffer])];
  });
  return Object.fromEntries(entries);
}

/** All that runs in a worker thread. Inputs and results are plain data. */
export const jobs = {
  import({ source, options }: { source: HullSource; options: ImportOptions }) {
    const imported = importHull(source, options);
    const { mesh, notes } = atPlace(sourceName(source), () =>
      surfaceOf(imported.hull, imported.meshes),
    );
    return {
      ...imported,
      bounds: boundsOf(mesh),
      volume: volumeOf(mesh),
      notes: [...(imported.hull.source?.notes ?? []), ...notes],
    };
  },
  export: ({ contents, path }: { contents: Contents; path: string }) =>
    exportProject(contents, path),
  body({ hull, meshes }: { hull: Hull | null; meshes: Map<string, Mesh> }) {
    const { mesh, notes } = surfaceOf(hull, meshes);
    return { body: shared(prepareBody(mesh)), notes };
  },
  hydrostatics: (
    { body, boat, hydrostatics }: { body: Body } & Pick<Project, 'boat' | 'hydrostatics'>,
    progress: Progress,
  ) => tableForDrawing(body, basisOf(boat, body.bounds), hydrostatics, progress),
  stability: (stabilityCase: StabilityCase, progress: Progress) =>
    analyseForDrawing(stabilityCase, progress, () => performance.now()),
};

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[0];
export type JobResult<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;
