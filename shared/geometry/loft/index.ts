import { InputError } from '../../model/input-error.ts';
import type { Offsets } from '../../model/offsets.ts';
import {
  boundsOf,
  diagonalOf,
  joined,
  meshOf,
  mirrored,
  volumeOf,
  type Mesh,
  type Shell,
} from '../mesh.ts';
import { triangulate } from '../polygon.ts';
import { lerp, type Vec3 } from '../vector.ts';
import { weld } from '../weld.ts';
import { outlinesOf } from './outlines.ts';
import { baysOf, type Ring } from './rings.ts';
import { sectionCurves } from './section-curves.ts';
import { stationsOf } from './stations.ts';

/**
 * A closed surface through every offset. The bottom and the deck are closed level athwartships
 * from the ends of each section, and the end stations are closed flat.
 */
export function loft(offsets: Offsets): { shell: Shell; notes: string[] } {
  const notes = new Set<string>();
  const fair = offsets.fairing === 'fair';
  const symmetry = offsets.kind === 'grid' ? 'half' : offsets.symmetry;
  const { outlines, mirror } = outlinesOf(stationsOf(offsets), symmetry, notes);
  const { side, rim } = skin(
    baysOf(sectionCurves(outlines, fair, offsets.kind === 'grid'), fair),
    mirror,
  );

  const { positions, indices, renumbered } = weld(mirror ? joined([side, mirrored(side)]) : side);
  const wholeRim = mirror ? [...rim, ...rim.map((v) => v + side.positions.length / 3)] : rim;
  const shell = { positions, indices, rim: Uint32Array.from(keptEdges(wholeRim, renumbered)) };
  if (!(volumeOf(shell) > 1e-12 * diagonalOf(boundsOf(shell)) ** 3)) {
    throw new InputError(
      'The offsets enclose no volume: the sections need both breadth and height.',
    );
  }
  return { shell, notes: [...notes] };
}

function keptEdges(pairs: number[], renumbered: Int32Array): number[] {
  return pairs.flatMap((v, i) => {
    const edge = [renumbered[v], renumbered[pairs[i + 1]]];
    return i % 2 === 0 && edge[0] !== edge[1] && !edge.includes(-1) ? edge : [];
  });
}

const onCentreplane = ([x, , z]: Vec3): Vec3 => [x, 0, z];

function skin(bays: Ring[][], isHalf: boolean): { side: Mesh; rim: number[] } {
  const points: Vec3[] = [];
  const indices: number[] = [];
  const rim: number[] = [];
  const place = (row: Vec3[]): number[] => row.map((point) => points.push(point) - 1);
  const face = (...corners: number[]): void => {
    // A face in the centreplane would lie against its own mirror image.
    if (!isHalf || corners.some((v) => points[v][1] !== 0)) indices.push(...corners);
  };
  const sheer = (a: number, b: number): void => {
    if (!isHalf || points[a][1] > 0 || points[b][1] > 0) rim.push(a, b);
  };

  /** Joins two rows of vertices, always advancing the one whose next girth comes first. */
  function zip(aft: number[], forward: number[], aftGirths = [0, 1], forwardGirths = [0, 1]): void {
    for (let i = 0, j = 0; i < aft.length - 1 || j < forward.length - 1;) {
      const advancesAft =
        j === forward.length - 1 ||
        (i < aft.length - 1 && aftGirths[i + 1] <= forwardGirths[j + 1]);
      if (advancesAft) face(aft[i], aft[++i], forward[j]);
      else face(aft[i], forward[j + 1], forward[j++]);
    }
  }

  function lay(ring: Ring): { row: number[]; bottom: number[]; deck: number[]; web: number[] } {
    const [first, last] = [ring.points[0], ring.points[ring.points.length - 1]];
    const inboard = ring.detachment === 1 ? first : lerp(last, first, ring.detachment);
    return {
      row: place(ring.points),
      bottom: place([onCentreplane(first), first]),
      deck: place([last, inboard]),
      web: place([inboard, onCentreplane(inboard)]),
    };
  }

  function cap(ring: Ring, facesForward: boolean): void {
    const { row, bottom, web } = lay(ring);
    const loop = ring.detachment === 1 ? row : [bottom[0], ...row, web[1]];
    const corners = triangulate(loop.map((v) => points[v])).map((k) => loop[k]);
    if (!facesForward) corners.reverse();
    for (let i = 0; i < corners.length; i += 3) face(...corners.slice(i, i + 3));
    sheer(row[row.length - 1], ring.detachment === 1 ? row[0] : web[1]);
  }

  for (const rings of bays) {
    const laid = rings.map(lay);
    for (let i = 1; i < rings.length; i++) {
      const [aft, forward] = [laid[i - 1], laid[i]];
      zip(aft.row, forward.row, rings[i - 1].girths, rings[i].girths);
      zip(aft.deck, forward.deck);
      sheer(aft.deck[0], forward.deck[0]);
      if (rings[i - 1].detachment === 1 && rings[i].detachment === 1) {
        sheer(aft.deck[1], forward.deck[1]);
      } else {
        zip(aft.bottom, forward.bottom);
        zip(aft.web, forward.web);
      }
    }
  }
  const lastBay = bays[bays.length - 1];
  cap(bays[0][0], false);
  cap(lastBay[lastBay.length - 1], true);
  return { side: meshOf(points.flat(), indices), rim };
}
