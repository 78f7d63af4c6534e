import { extname } from 'node:path';
import { surfaceOf } from '../../shared/geometry/surface.ts';
import { InputError } from '../../shared/model/input-error.ts';
import { offsetsTable } from '../../shared/reports/offsets-table.ts';
import { toCsv } from '../../shared/reports/table.ts';
import type { Contents } from '../store/contents.ts';
import { onPath, writeOutput } from './disk.ts';
import { writeProjectJson } from './project-json.ts';
import { writeStl } from './stl.ts';

const WRITERS: Record<string, (contents: Contents) => string | Uint8Array> = {
  '.json': writeProjectJson,
  '.stl': ({ project, meshes }) => writeStl(surfaceOf(project.hull, meshes).mesh),
  '.csv': ({ project: { hull } }) => {
    if (!hull || hull.shape.kind === 'mesh')
      throw new InputError('The project has no table of offsets.');
    return toCsv(offsetsTable(hull.shape));
  },
};

/** The extension of `path` chooses what is written. */
export function exportProject(contents: Contents, path: string): void {
  const data = onPath(path, () => {
    const write = WRITERS[extname(path).toLowerCase()];
    if (!write)
      throw new InputError(`The name should end in one of ${Object.keys(WRITERS).join(', ')}.`);
    return write(contents);
  });
  writeOutput(path, data);
}
