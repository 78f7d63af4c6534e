import { InputError } from '../../model/input-error.ts';
import { loopsOf, openEdges } from '../edges.ts';
import {
  boundsOf,
  diagonalOf,
  reversed,
  triangleCount,
  vertex,
  volumeOf,
  type Mesh,
} from '../mesh.ts';
import { areaVector, triangulate } from '../polygon.ts';
import { distance, norm, type Vec3 } from '../vector.ts';
import { mergeVertices, weld } from '../weld.ts';
import { orientedPatches } from './orient.ts';
import { findOverlap } from './overlap.ts';

/** Gaps up to this share of the model's size are the rounding of a file's coordinates. */
const GAP = 1e-6;
const MOST_BODIES = 200;

const placeOf = (point: Vec3): string =>
  point.map((value, axis) => `${'xyz'[axis]} = ${value.toFixed(3)}`).join(', ');

/** Makes a closed, outward-wound solid of loose triangles, or refuses and says where it cannot. */
export function repair(triangles: Mesh): { mesh: Mesh; notes: string[] } {
  const notes: string[] = [];
  const gap = GAP * diagonalOf(boundsOf(triangles));
  let mesh = weld(triangles);
  if (triangleCount(mesh) < triangleCount(triangles)) {
    notes.push(
      `Triangles with no area were dropped: ${triangleCount(triangles) - triangleCount(mesh)}.`,
    );
  }
  if (openEdges(mesh).length > 0) mesh = weldOpenEdges(mesh, gap);

  const { patches, turned } = orientedPatches(mesh);
  const gather = (parts: Mesh[]): Mesh => {
    const indices = new Uint32Array(parts.reduce((count, part) => count + part.indices.length, 0));
    let at = 0;
    for (const part of parts) {
      indices.set(part.indices, at);
      at += part.indices.length;
    }
    return { positions: mesh.positions, indices };
  };
  // Loose pieces are refused as an open mesh, their true fault, before they are counted.
  if (patches.length > 1) closeSlivers(gather(patches), gap);
  if (patches.length > MOST_BODIES)
    throw new InputError(
      `The mesh has ${patches.length} separate pieces; the limit is ${MOST_BODIES}. Export the hull alone.`,
    );

  // A patch that is open by itself meets others along shared edges, and only turns with them.
  const isBody = patches.map((patch) => patches.length === 1 || isSealed(patch, gap));
  const restInsideOut = volumeOf(gather(patches.filter((_, i) => !isBody[i]))) < 0;
  const insideOut = patches.map((patch, i) => (isBody[i] ? volumeOf(patch) < 0 : restInsideOut));
  const outward = patches.map((patch, i) => (insideOut[i] ? reversed(patch) : patch));
  if (turned > 0 || insideOut.includes(true))
    notes.push('Triangles that faced inwards were turned to face outwards.');
  mesh = closeSlivers(gather(outward), gap);

  if (!(volumeOf(mesh) > gap * (gap / GAP) ** 2))
    throw new InputError('The mesh encloses no volume.');
  const overlap = findOverlap(mesh, outward);
  if (overlap) {
    throw new InputError(
      `Two bodies of the mesh overlap, or one lies inside another, near ${placeOf(overlap)} m. Unite them and export the outer skin alone.`,
    );
  }
  return { mesh, notes };
}

/** Only vertices on open edges move, so a thin fin that is already closed is never touched. */
function weldOpenEdges(mesh: Mesh, gap: number): Mesh {
  const representative = Uint32Array.from({ length: mesh.positions.length / 3 }, (_, v) => v);
  // Sorted along a skew direction, which no row of a mesh's vertices is square to.
  const along = ([x, y, z]: Vec3): number => 0.7071 * x + 0.5477 * y + 0.4472 * z;
  const open = [...new Set(openEdges(mesh))]
    .map((v) => ({ v, at: along(vertex(mesh, v)) }))
    .sort((a, b) => a.at - b.at);
  open.forEach(({ v, at }, i) => {
    for (let j = i - 1; j >= 0 && at - open[j].at <= gap; j--) {
      if (distance(vertex(mesh, v), vertex(mesh, open[j].v)) > gap) continue;
      representative[v] = representative[open[j].v];
      break;
    }
  });
  return mergeVertices(mesh, representative);
}

/** A crack with no width, as where a vertex lies on its neighbour's edge. */
function isSliver(points: Vec3[], gap: number): boolean {
  const area = points
    .slice(2)
    .reduce((total, point, i) => total + norm(areaVector([points[0], points[i + 1], point])), 0);
  return area <= gap * diagonalOf(boundsOf({ positions: points.flat() }));
}

function isSealed(mesh: Mesh, gap: number): boolean {
  return loopsOf(openEdges(mesh)).every((loop) =>
    isSliver(
      loop.map((v) => vertex(mesh, v)),
      gap,
    ),
  );
}

function closeSlivers(mesh: Mesh, gap: number): Mesh {
  const open = openEdges(mesh);
  if (open.length === 0) return mesh;
  const fill = loopsOf(open).flatMap((loop) => {
    const points = loop.reverse().map((v) => vertex(mesh, v));
    if (isSliver(points, gap)) return triangulate(points).map((k) => loop[k]);
    throw new InputError(
      `The mesh is not closed: ${open.length / 2} edges are open, one of them at ${placeOf(points[0])} m. Export the whole hull as a closed solid, with its deck and transom.`,
    );
  });
  const indices = new Uint32Array(mesh.indices.length + fill.length);
  indices.set(mesh.indices);
  indices.set(fill, mesh.indices.length);
  return { positions: mesh.positions, indices };
}
