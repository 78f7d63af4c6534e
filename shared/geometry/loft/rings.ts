import { evenlySpaced, interpolate } from '../../numerics/sequences.ts';
import type { Vec3 } from '../vector.ts';
import { cornersOf, turnsOf } from './corners.ts';
import { matchSections, type Matching } from './matching.ts';
import { POLYGON_POINTS, type SectionCurve } from './section-curves.ts';
import { fairSpan } from './spline.ts';

/** Least numbers of facets along the hull and round one side. They hold volume to about 0.03 %. */
const FACETS_ALONG = 120;
const FACETS_ROUND = 56;

/** A row of mesh vertices round the hull, at a station or between two. */
export interface Ring {
  points: Vec3[];
  /** The bay's common girth at each point. */
  girths: number[];
  /** From 0, closed against the centreplane, to 1, closed on itself. */
  detachment: number;
}

/** The rings of each bay, from one station to the next, both included. */
export function baysOf(sections: SectionCurve[], fair: boolean): Ring[][] {
  const matchings = sections.slice(1).map((section, i) => matchSections(sections[i], section));
  const creases = sections.map(
    (_, i) => !fair || sections.length <= POLYGON_POINTS || isCrease(sections, matchings, i),
  );
  const samples = sections.map((section, i) =>
    subdivided(
      [...section.girths, ...(matchings[i - 1]?.forward ?? []), ...(matchings[i]?.aft ?? [])],
      section,
    ),
  );
  const length = sections[sections.length - 1].x - sections[0].x;

  return matchings.map(({ aft, forward, common }, i) => {
    const [a, b] = [sections[i], sections[i + 1]];
    const stationRing = (station: number, own: number[]): Ring => ({
      points: samples[station].map(sections[station].at),
      girths: samples[station].map((girth) => interpolate(own, common, girth)),
      detachment: Number(sections[station].detached),
    });
    const [denser, own] = a.girths.length >= b.girths.length ? [a, aft] : [b, forward];
    const girths = subdivided(
      [...common, ...denser.girths.map((girth) => interpolate(own, common, girth))],
      denser,
    );
    const [first, last] = [Math.max(0, i - 1), Math.min(sections.length - 1, i + 2)];
    const params = sections.slice(first, last + 1).map(({ x }) => x);
    const corners = creases.slice(first, last + 1);
    const longitudinals = girths.map((girth) => {
      const points = [
        ...follow(sections, matchings, i, interpolate(common, aft, girth), first).reverse(),
        ...follow(sections, matchings, i + 1, interpolate(common, forward, girth), last),
      ];
      return fairSpan({ points, params, corners }, i - first);
    });
    const steps = Math.max(1, Math.ceil((FACETS_ALONG * (b.x - a.x)) / length - 1e-6));
    const between = evenlySpaced(0, 1, steps)
      .slice(1, -1)
      .map((s) => ({
        points: longitudinals.map((longitudinal) => longitudinal(s)),
        girths,
        detachment: Number(a.detached) + s * (Number(b.detached) - Number(a.detached)),
      }));
    return [stationRing(i, aft), ...between, stationRing(i + 1, forward)];
  });
}

/** The points of one longitudinal, from a girth on station `from` to station `to`. */
function follow(
  sections: SectionCurve[],
  matchings: Matching[],
  from: number,
  girth: number,
  to: number,
): Vec3[] {
  const here = sections[from].at(girth);
  if (from === to) return [here];
  const step = Math.sign(to - from);
  const { aft, forward } = matchings[Math.min(from, from + step)];
  const next = step > 0 ? interpolate(aft, forward, girth) : interpolate(forward, aft, girth);
  return [here, ...follow(sections, matchings, from + step, next, to)];
}

/** Whether the hull has an athwartships knuckle at a station, as where a barge's rake begins. */
function isCrease(sections: SectionCurve[], matchings: Matching[], station: number): boolean {
  const [first, last] = [Math.max(0, station - 2), Math.min(sections.length - 1, station + 2)];
  const lines = evenlySpaced(0, 1, 8).map((girth) => [
    ...follow(sections, matchings, station, girth, first).reverse(),
    ...follow(sections, matchings, station, girth, last).slice(1),
  ]);
  const turns = lines.map((line) => turnsOf(line)[station - first]);
  return cornersOf(lines[turns.indexOf(Math.max(...turns))])[station - first];
}

function subdivided(girths: number[], { detached }: SectionCurve): number[] {
  const facets = detached ? 2 * FACETS_ROUND : FACETS_ROUND;
  const knots = [...new Set(girths)].sort((a, b) => a - b);
  return knots.flatMap((girth, i) =>
    i === 0
      ? [girth]
      : evenlySpaced(
          knots[i - 1],
          girth,
          Math.max(1, Math.ceil(facets * (girth - knots[i - 1]) - 1e-6)),
        ).slice(1),
  );
}
