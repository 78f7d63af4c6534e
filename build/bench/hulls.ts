import { joined, meshOf, mirrored, transformed, type Mesh } from '../../shared/geometry/mesh.ts';
import { weld } from '../../shared/geometry/weld.ts';

/**
 * A 12 m yacht of about that many triangles, with rocker, sheer, a cambered deck, a wide transom
 * and a fine bow, so that she trims as she heels.
 */
export function yacht(triangles: number): Mesh {
  const round = 2 * Math.round(Math.sqrt(triangles / 16));
  const along = Math.round(triangles / (4 * round));
  const positions: number[] = [];
  const indices: number[] = [];
  for (let i = 0; i <= along + 1; i++) {
    // The first ring has no breadth, and so closes the transom.
    const u = Math.max(0, i - 1) / along;
    const breadth = i === 0 ? 0 : 1.9 * (1 - u ** 3) * (0.8 + 0.45 * u);
    const keel = 0.65 * ((u - 0.48) / 0.5) ** 2;
    const sheer = 1.6 + 0.3 * u * u;
    for (let j = 0; j <= round; j++) {
      const angle = (Math.PI * j) / round;
      const depth = j <= round / 2 ? sheer - keel : 0.1 * (1 - u ** 3);
      const rise = -Math.sign(Math.cos(angle)) * Math.abs(Math.cos(angle)) ** 0.8;
      positions.push(
        12 * u,
        j === round ? 0 : breadth * Math.sin(angle) ** 0.8,
        sheer + depth * rise,
      );
      const v = i * (round + 1) + j;
      if (i > 0 && j > 0) indices.push(v - round - 2, v - round - 1, v, v - round - 2, v, v - 1);
    }
  }
  const side = meshOf(positions, indices);
  return weld(joined([side, mirrored(side)]));
}

export const YACHT_LOAD = { mass: 8000, centre: [5.4, 0, 0.65] } as const;

export function catamaran(triangles: number): Mesh {
  const demihull = transformed(yacht(triangles / 2), ([x, y, z]) => [x, 0.45 * y + 2.6, z]);
  return joined([demihull, mirrored(demihull)]);
}
