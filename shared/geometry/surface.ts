import type { Hull } from '../model/hull.ts';
import { InputError } from '../model/input-error.ts';
import { openEdges } from './edges.ts';
import { loft } from './loft/index.ts';
import { volumeOf, type Mesh } from './mesh.ts';

/** The closed surface of a project's hull. */
export function surfaceOf(
  hull: Hull | null,
  meshes: Map<string, Mesh>,
): { mesh: Mesh; notes: string[] } {
  if (!hull) throw new InputError('The project has no hull yet.');
  if (hull.shape.kind !== 'mesh') return loft(hull.shape);
  const mesh = meshes.get(hull.shape.mesh);
  // It was sound when imported, but a project can also be written by a script.
  if (!mesh || openEdges(mesh).length > 0 || !(volumeOf(mesh) > 0)) {
    throw new InputError("The project's mesh is not a closed solid. Import the hull again.");
  }
  return { mesh, notes: [] };
}
