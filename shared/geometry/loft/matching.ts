import { evenlySpaced } from '../../numerics/sequences.ts';
import type { Vec3 } from '../vector.ts';
import type { SectionCurve } from './section-curves.ts';

/**
 * Which point of one section runs to which of the next: pairs of girths, straight between them.
 * `common` is a girth for the bay as a whole, and alone rises strictly.
 */
export interface Matching {
  aft: number[];
  forward: number[];
  common: number[];
}

/** What leaving a corner without a partner costs, as a difference in girth. */
const UNPAIRED = 0.2;

/** Corner runs to corner. One without a partner fades out at the nearest point of the other. */
export function matchSections(aft: SectionCurve, forward: SectionCurve): Matching {
  const pairs: [number, number][] = [[0, 0], ...pairCorners(aft, forward), [1, 1]];
  [aft, forward].forEach((section, side) => {
    const other = side === 0 ? forward : aft;
    for (const { girth } of section.corners) {
      const next = pairs.findIndex((pair) => pair[side] >= girth);
      if (pairs[next][side] === girth) continue;
      const partner = nearestGirth(
        other,
        section.at(girth),
        pairs[next - 1][1 - side],
        pairs[next][1 - side],
      );
      pairs.splice(next, 0, side === 0 ? [girth, partner] : [partner, girth]);
    }
  });
  return {
    aft: pairs.map(([a]) => a),
    forward: pairs.map(([, b]) => b),
    common: pairs.map(([a, b]) => (a + b) / 2),
  };
}

/** The cheapest alignment of the two lists of corners that keeps their order. */
function pairCorners(
  { corners: a }: SectionCurve,
  { corners: b }: SectionCurve,
): [number, number][] {
  if (a.length === b.length && a.every(({ convex }, i) => convex === b[i].convex)) {
    return a.map(({ girth }, i) => [girth, b[i].girth]);
  }
  const gain = (i: number, j: number): number =>
    a[i].convex === b[j].convex ? 2 * UNPAIRED - Math.abs(a[i].girth - b[j].girth) : -Infinity;
  const best = Array.from({ length: a.length + 1 }, () => new Float64Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + gain(i, j));
    }
  }
  const pairs: [number, number][] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (best[i][j] === best[i + 1][j]) i++;
    else if (best[i][j] === best[i][j + 1]) j++;
    else pairs.push([a[i++].girth, b[j++].girth]);
  }
  return pairs;
}

function nearestGirth(section: SectionCurve, [, y, z]: Vec3, from: number, to: number): number {
  const candidates = [
    ...section.girths.filter((girth) => girth > from && girth < to),
    ...evenlySpaced(from, to, 100),
  ];
  const gaps = candidates
    .map((girth) => section.at(girth))
    .map((point) => Math.hypot(point[1] - y, point[2] - z));
  return candidates[gaps.indexOf(Math.min(...gaps))];
}
