import type { Mesh } from './mesh.ts';

/** For each vertex, the first one at exactly the same place. */
function firstCopies(positions: Float64Array): Int32Array {
  const count = positions.length / 3;
  const mask = 2 ** Math.ceil(Math.log2(2 * count + 2)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const first = new Int32Array(count);
  const point = new Float64Array(3);
  const bits = new Int32Array(point.buffer);
  for (let v = 0; v < count; v++) {
    // Adding zero turns -0 into 0, whose bits differ.
    for (let axis = 0; axis < 3; axis++) point[axis] = positions[3 * v + axis] + 0;
    let slot = 0;
    for (let k = 0; k < 6; k++) {
      slot = Math.imul(slot ^ bits[k], 0x9e3779b1);
      slot ^= slot >>> 15;
    }
    for (slot &= mask; table[slot] >= 0; slot = (slot + 1) & mask) {
      const at = 3 * table[slot];
      if (
        positions[at] === point[0] &&
        positions[at + 1] === point[1] &&
        positions[at + 2] === point[2]
      )
        break;
    }
    if (table[slot] < 0) table[slot] = v;
    first[v] = table[slot];
  }
  return first;
}

/**
 * Replaces each vertex by its representative, then drops the triangles that have collapsed and
 * the vertices that nothing uses.
 */
export function mergeVertices(mesh: Mesh, representative: ArrayLike<number>): Mesh {
  const renumbered = new Int32Array(representative.length).fill(-1);
  const kept = new Uint32Array(mesh.indices.length);
  let corners = 0;
  let vertices = 0;
  const keep = (v: number): void => {
    if (renumbered[v] < 0) renumbered[v] = vertices++;
    kept[corners++] = renumbered[v];
  };
  for (let i = 0; i < mesh.indices.length; i += 3) {
    const a = representative[mesh.indices[i]];
    const b = representative[mesh.indices[i + 1]];
    const c = representative[mesh.indices[i + 2]];
    if (a === b || b === c || c === a) continue;
    keep(a);
    keep(b);
    keep(c);
  }
  const positions = new Float64Array(3 * vertices);
  for (let v = 0; v < renumbered.length; v++) {
    if (renumbered[v] < 0) continue;
    for (let axis = 0; axis < 3; axis++)
      positions[3 * renumbered[v] + axis] = mesh.positions[3 * v + axis];
  }
  return { positions, indices: corners < kept.length ? kept.slice(0, corners) : kept };
}

/** Joins vertices that coincide exactly. */
export function weld(mesh: Mesh): Mesh {
  return mergeVertices(mesh, firstCopies(mesh.positions));
}
