import { InputError } from '../../model/input-error.ts';
import type { Offsets } from '../../model/offsets.ts';
import { boundsOf, diagonalOf, joined, meshOf, mirrored, volumeOf, type Mesh } from '../mesh.ts';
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
export function loft(offsets: Offsets): { mesh: Mesh; notes: string[] } {
  const notes = new Set<string>();
  const fair = offsets.fairing === 'fair';
  const symmetry = offsets.kind === 'grid' ? 'half' : offsets.symmetry;
  const { outlines, mirror } = outlinesOf(stationsOf(offsets), symmetry, notes);
  const side = skin(
    baysOf(sectionCurves(outlines, fair, offsets.kind === 'grid', notes), fair),
    mirror,
  );

  const mesh = weld(mirror ? joined([side, mirrored(side)]) : side);
  if (!(volumeOf(mesh) > 1e-12 * diagonalOf(boundsOf(mesh)) ** 3)) {
    throw new InputError(
      'The offsets enclose no volume: the sections need both breadth and height.',
    );
  }
  return { mesh, notes: [...notes] };
}

const onCentreplane = ([x, , z]: Vec3): Vec3 => [x, 0, z];

function skin(bays: Ring[][], isHalf: boolean): Mesh {
  const points: Vec3[] = [];
  const indices: number[] = [];
  const place = (row: Vec3[]): number[] => row.map((point) => points.push(point) - 1);
  const face = (...corners: number[]): void => {
    // A face in the centreplane would lie against its own mirror image.
    if (!isHalf || corners.some((v) => points[v][1] !== 0)) indices.push(...corners);
  };

  /**
   * Joins two rows of vertices, always advancing the one whose next girth comes first. `lean`
   * settles ties, and so which way each quadrilateral is cut.
   */
  function zip(
    aft: number[],
    forward: number[],
    lean: number,
    aftGirths = [0, 1],
    forwardGirths = [0, 1],
  ): void {
    for (let i = 0, j = 0; i < aft.length - 1 || j < forward.length - 1;) {
      const advancesAft =
        j === forward.length - 1 ||
        (i < aft.length - 1 && aftGirths[i + 1] < forwardGirths[j + 1] + lean);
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
  }

  for (const rings of bays) {
    const laid = rings.map(lay);
    for (let i = 1; i < rings.length; i++) {
      const [aft, forward] = [laid[i - 1], laid[i]];
      // Alternate cuts cancel their errors on a twisted surface.
      const lean = i % 2 ? 1e-12 : -1e-12;
      zip(aft.row, forward.row, lean, rings[i - 1].girths, rings[i].girths);
      zip(aft.deck, forward.deck, lean);
      if (rings[i - 1].detachment < 1 || rings[i].detachment < 1) {
        zip(aft.bottom, forward.bottom, lean);
        zip(aft.web, forward.web, lean);
      }
    }
  }
  const lastBay = bays[bays.length - 1];
  cap(bays[0][0], false);
  cap(lastBay[lastBay.length - 1], true);
  return meshOf(points.flat(), indices);
}
