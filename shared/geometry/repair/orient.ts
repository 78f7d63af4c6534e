import { nextCorner } from '../edges.ts';
import type { Mesh } from '../mesh.ts';

/** For each triangle corner, the corner of the one other triangle on its edge; else -1. */
function twinsOf({ positions, indices }: Mesh): Int32Array {
  const low = (corner: number): number => Math.min(indices[corner], indices[nextCorner(corner)]);
  const high = (corner: number): number => Math.max(indices[corner], indices[nextCorner(corner)]);
  const vertices = positions.length / 3;
  const head = new Int32Array(vertices).fill(-1);
  const chain = new Int32Array(indices.length);
  for (let corner = 0; corner < indices.length; corner++) {
    chain[corner] = head[low(corner)];
    head[low(corner)] = corner;
  }
  const twins = new Int32Array(indices.length).fill(-1);
  const uses = new Uint32Array(vertices);
  const cornerSum = new Float64Array(vertices);
  for (let v = 0; v < vertices; v++) {
    for (let c = head[v]; c >= 0; c = chain[c]) {
      uses[high(c)]++;
      cornerSum[high(c)] += c;
    }
    for (let c = head[v]; c >= 0; c = chain[c])
      if (uses[high(c)] === 2) twins[c] = cornerSum[high(c)] - c;
    for (let c = head[v]; c >= 0; c = chain[c]) uses[high(c)] = cornerSum[high(c)] = 0;
  }
  return twins;
}

/**
 * Splits a mesh into the patches that hang together, and winds each like most of its triangles.
 * The patches share the mesh's vertices.
 */
export function orientedPatches(mesh: Mesh): { patches: Mesh[]; turned: number } {
  const { positions, indices } = mesh;
  const twins = twinsOf(mesh);
  const sense = new Int8Array(indices.length / 3);
  const queue = new Uint32Array(sense.length);
  const patches: Mesh[] = [];
  let turned = 0;
  for (let seed = 0; seed < sense.length; seed++) {
    if (sense[seed] !== 0) continue;
    sense[seed] = 1;
    queue[0] = seed;
    let [count, vote] = [1, 0];
    for (let i = 0; i < count; i++) {
      const t = queue[i];
      vote += sense[t];
      for (let corner = 3 * t; corner < 3 * t + 3; corner++) {
        const neighbour = Math.floor(twins[corner] / 3);
        if (neighbour < 0 || sense[neighbour] !== 0) continue;
        sense[neighbour] = indices[corner] === indices[twins[corner]] ? -sense[t] : sense[t];
        queue[count++] = neighbour;
      }
    }
    const wound = new Uint32Array(3 * count);
    queue
      .subarray(0, count)
      .sort()
      .forEach((t, i) => {
        const flip = Number(sense[t] !== (vote < 0 ? -1 : 1));
        wound[3 * i] = indices[3 * t];
        wound[3 * i + 1] = indices[3 * t + 1 + flip];
        wound[3 * i + 2] = indices[3 * t + 2 - flip];
        turned += flip;
      });
    patches.push({ positions, indices: wound });
  }
  return { patches, turned };
}
