import { RADIANS_PER_DEGREE } from '../../model/units.ts';
import { angleBetween, distance, subtract, type Vec3 } from '../vector.ts';

/** Degrees of turn: always a corner; a corner if it stands out; no turn at all. */
const SHARP = 55;
const MARKED = 10;
export const STRAIGHT = 0.3;

/** A corner turns this many times as much as the curvature beside it would have it turn. */
const STANDS_OUT = 3;

/** The change of direction at each point of a polyline, in degrees; zero at its ends. */
export function turnsOf(points: Vec3[]): number[] {
  return points.map((point, i) =>
    i === 0 || i === points.length - 1
      ? 0
      : angleBetween(subtract(point, points[i - 1]), subtract(points[i + 1], point)) /
        RADIANS_PER_DEGREE,
  );
}

/**
 * Which points of a polyline are corners. `declared` overrules the shape. `suspected` points lie
 * on a line that is a corner elsewhere, and need less evidence: a chine flattens towards the stem.
 */
export function cornersOf(
  points: Vec3[],
  declared: (boolean | undefined)[] = [],
  suspected: boolean[] = [],
): boolean[] {
  const turns = turnsOf(points);
  const isEnd = (i: number): boolean => i === 0 || i === points.length - 1;
  const sure = turns.map((turn, i) => !isEnd(i) && (declared[i] ?? turn >= SHARP));
  const span = (i: number): number =>
    distance(points[i - 1], points[i]) + distance(points[i], points[i + 1]);
  return turns.map((turn, i) => {
    if (isEnd(i) || sure[i] || declared[i] === false) return sure[i];
    const fair = [i - 1, i + 1].filter((j) => !isEnd(j) && !sure[j]);
    const expected = Math.max(0, ...fair.map((j) => (turns[j] * span(i)) / (span(j) || 1)));
    if (suspected[i]) return turn > STRAIGHT && turn > expected;
    const betweenStraights = fair.length > 0 && fair.every((j) => turns[j] < STRAIGHT / 3);
    return turn > (betweenStraights ? 2 : MARKED) && turn > STANDS_OUT * expected;
  });
}
