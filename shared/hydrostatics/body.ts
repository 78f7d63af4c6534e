import type { Mesh } from '../geometry/mesh.ts';
import { buildTree, type TriangleTree } from '../geometry/triangle-tree.ts';

/**
 * What each node sums over its triangles (a, b, c), with N = (b - a) × (c - a), D = a · N and
 * S = a + b + c: D, N (3), D S (3), N ⊗ S (9) and |N|. The tetrahedron on a triangle with its apex
 * at P has the volume (D - P · N) / 6, so these give volume and moments for any apex.
 */
export const MOMENTS = 17;

/** A closed mesh, prepared for immersion. */
export interface Body extends TriangleTree {
  moments: Float64Array;
  /** All that it encloses. */
  volume: number;
}

export function prepareBody(mesh: Mesh): Body {
  const tree = buildTree(mesh);
  const { links } = tree;
  const nodes = links.length / 2 - 1;
  const moments = new Float64Array(MOMENTS * nodes);
  for (let node = nodes - 1; node >= 0; node--) {
    const at = MOMENTS * node;
    if (links[2 * node] === node + 1) {
      for (let t = links[2 * node + 1]; t < links[2 * node + 3]; t++)
        addTriangle(tree, t, moments, at);
    } else {
      const right = MOMENTS * links[2 * node + 2];
      for (let k = 0; k < MOMENTS; k++)
        moments[at + k] = moments[at + MOMENTS + k] + moments[right + k];
    }
  }
  return { ...tree, moments, volume: moments[0] / 6 };
}

function addTriangle(
  { positions: p, indices }: Mesh,
  t: number,
  sums: Float64Array,
  at: number,
): void {
  const a = 3 * indices[3 * t];
  const b = 3 * indices[3 * t + 1];
  const c = 3 * indices[3 * t + 2];
  const nx =
    (p[b + 1] - p[a + 1]) * (p[c + 2] - p[a + 2]) - (p[b + 2] - p[a + 2]) * (p[c + 1] - p[a + 1]);
  const ny = (p[b + 2] - p[a + 2]) * (p[c] - p[a]) - (p[b] - p[a]) * (p[c + 2] - p[a + 2]);
  const nz = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * (p[c] - p[a]);
  const d = p[a] * nx + p[a + 1] * ny + p[a + 2] * nz;
  sums[at] += d;
  sums[at + 1] += nx;
  sums[at + 2] += ny;
  sums[at + 3] += nz;
  for (let axis = 0; axis < 3; axis++) {
    const s = p[a + axis] + p[b + axis] + p[c + axis];
    sums[at + 4 + axis] += d * s;
    sums[at + 7 + axis] += nx * s;
    sums[at + 10 + axis] += ny * s;
    sums[at + 13 + axis] += nz * s;
  }
  sums[at + 16] += Math.sqrt(nx * nx + ny * ny + nz * nz);
}
