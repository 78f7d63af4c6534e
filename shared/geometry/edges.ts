import type { Mesh } from './mesh.ts';

/** The corner that follows in the same triangle. */
export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1);

/**
 * The directed edges that no triangle runs back along, as pairs of vertices. A mesh with none
 * encloses a volume, whichever point it is measured from.
 */
export function openEdges({ positions, indices }: Mesh): Uint32Array {
  // Each edge is filed under its lower vertex, as its higher vertex and a direction bit.
  const starts = new Uint32Array(positions.length / 3 + 2);
  for (let i = 0; i < indices.length; i++)
    starts[Math.min(indices[i], indices[nextCorner(i)]) + 2]++;
  for (let v = 2; v < starts.length; v++) starts[v] += starts[v - 1];
  const filed = new Uint32Array(indices.length);
  for (let i = 0; i < indices.length; i++) {
    const from = indices[i];
    const to = indices[nextCorner(i)];
    filed[starts[Math.min(from, to) + 1]++] = from < to ? 2 * to : 2 * from + 1;
  }

  const balance = new Int32Array(positions.length / 3);
  const open: number[] = [];
  for (let low = 0; low < balance.length; low++) {
    for (let i = starts[low]; i < starts[low + 1]; i++)
      balance[filed[i] >> 1] += filed[i] & 1 ? -1 : 1;
    balance[low] = 0;
    for (let i = starts[low]; i < starts[low + 1]; i++) {
      const high = filed[i] >> 1;
      for (; balance[high] > 0; balance[high]--) open.push(low, high);
      for (; balance[high] < 0; balance[high]++) open.push(high, low);
    }
  }
  return Uint32Array.from(open);
}

/** Chains directed edges into loops of vertices, none of which passes a vertex twice. */
export function loopsOf(edges: ArrayLike<number>): number[][] {
  const exits = new Map<number, number[]>();
  for (let i = 0; i < edges.length; i += 2) {
    const list = exits.get(edges[i]);
    if (list) list.push(edges[i + 1]);
    else exits.set(edges[i], [edges[i + 1]]);
  }
  const loops: number[][] = [];
  for (const start of exits.keys()) {
    const path = [start];
    const place = new Map([[start, 0]]);
    for (let to = exits.get(start)?.pop(); to !== undefined; to = exits.get(to)?.pop()) {
      const seen = place.get(to);
      if (seen === undefined) {
        place.set(to, path.push(to) - 1);
        continue;
      }
      const rest = path.splice(seen + 1);
      for (const index of rest) place.delete(index);
      loops.push([to, ...rest]);
    }
  }
  return loops;
}
