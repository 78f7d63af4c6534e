import { triangle, triangleCount, type Bounds, type Mesh } from '../mesh.ts';
import { slice } from '../slice.ts';
import { buildTree, type TriangleTree } from '../triangle-tree.ts';
import { evenlySpaced } from '../../numerics/sequences.ts';
import type { Vec3 } from '../vector.ts';

const PROBES = 24;

function boundsOfPatch(patch: Mesh): Bounds {
  const [min, max] = [
    [Infinity, Infinity, Infinity],
    [-Infinity, -Infinity, -Infinity],
  ];
  for (let t = 0; t < triangleCount(patch); t++) {
    for (const point of triangle(patch, t)) {
      point.forEach((value, axis) => {
        min[axis] = Math.min(min[axis], value);
        max[axis] = Math.max(max[axis], value);
      });
    }
  }
  return { min: [min[0], min[1], min[2]], max: [max[0], max[1], max[2]] };
}

/** A place that the surface encloses twice over, or inside out, on vertical lines through a box. */
function probe(
  tree: TriangleTree,
  min: readonly number[],
  max: readonly number[],
): Vec3 | undefined {
  // The odd share keeps the lines off the planes in which meshes have their edges.
  const lines = (axis: number): number[] =>
    evenlySpaced(min[axis], max[axis], PROBES)
      .slice(1)
      .map((at) => at - (0.4371 * (max[axis] - min[axis])) / PROBES);
  const thin = 1e-6 * (tree.bounds.max[2] - tree.bounds.min[2]);
  for (const x of lines(0)) {
    const section = slice(tree, [1, 0, 0], [x, 0, 0]);
    for (const y of lines(1)) {
      const crossings = section
        .filter(([from, to]) => from[1] < y !== to[1] < y)
        .map(([from, to]) => ({
          z: from[2] + ((to[2] - from[2]) * (y - from[1])) / (to[1] - from[1]),
          entering: Math.sign(to[1] - from[1]),
        }))
        .sort((a, b) => a.z - b.z);
      let depth = 0;
      for (let i = 0; i < crossings.length - 1; i++) {
        depth += crossings[i].entering;
        const [low, high] = [crossings[i].z, crossings[i + 1].z];
        if ((depth < 0 || depth > 1) && high - low > thin) return [x, y, (low + high) / 2];
      }
    }
  }
  return undefined;
}

/** A place inside two of the closed bodies at once, whose volume would be counted twice. */
export function findOverlap(whole: Mesh, bodies: Mesh[]): Vec3 | undefined {
  if (bodies.length < 2) return undefined;
  const boxes = bodies.map(boundsOfPatch);
  const tree = buildTree(whole);
  const anywhere = probe(tree, tree.bounds.min, tree.bounds.max);
  if (anywhere) return anywhere;
  // A small overlap slips between those lines, so each pair is probed where their boxes meet.
  for (const [i, a] of boxes.entries()) {
    for (const b of boxes.slice(0, i)) {
      const min = a.min.map((value, axis) => Math.max(value, b.min[axis]));
      const max = a.max.map((value, axis) => Math.min(value, b.max[axis]));
      if (min.some((value, axis) => value >= max[axis])) continue;
      const place = probe(tree, min, max);
      if (place) return place;
    }
  }
  return undefined;
}
