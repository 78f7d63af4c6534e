import { add, scale, subtract, type Vec3 } from '../vector.ts';

export interface Knots {
  points: Vec3[];
  /** Ascending. */
  params: number[];
  corners: boolean[];
  /** Points that a straight run passes through. The curve leaves such a run along it. */
  straight?: boolean[];
}

/**
 * The cubic from point `i` to the next, for fractions from 0 to 1. Slopes are those of the
 * parabola through three points, limited (Fritsch and Carlson) so that no coordinate leaves the
 * range between the two points: the curve cannot overshoot, and what is flat stays flat.
 */
export function fairSpan(
  { points, params, corners, straight }: Knots,
  i: number,
): (fraction: number) => Vec3 {
  const [from, to] = [points[i], points[i + 1]];
  const length = (k: number): number => params[k + 1] - params[k];
  const secant = (k: number): Vec3 =>
    scale(subtract(points[k + 1], points[k]), 1 / (length(k) || 1));
  const isFair = (k: number): boolean =>
    k > 0 && k < points.length - 1 && !corners[k] && length(k - 1) * length(k) > 0;

  function slope(k: number): Vec3 {
    const [before, after] = [secant(k - 1), secant(k)];
    let weight = length(k) / (length(k - 1) + length(k));
    if (straight && straight[k - 1] !== straight[k + 1]) weight = straight[k - 1] ? 1 : 0;
    return limited(limited(add(scale(before, weight), scale(after, 1 - weight)), before), after);
  }
  // At a corner or an end the span is a parabola, or straight if its other end is free too.
  const chord = secant(i);
  const free = (other: number): Vec3 =>
    isFair(other) ? limited(subtract(scale(chord, 2), slope(other)), chord) : chord;
  const start = scale(subtract(isFair(i) ? slope(i) : free(i + 1), chord), length(i));
  const end = scale(subtract(isFair(i + 1) ? slope(i + 1) : free(i), chord), length(i));

  return (s) => {
    if (s === 1) return to;
    const at = (axis: number): number =>
      from[axis] +
      s * (to[axis] - from[axis]) +
      s * (1 - s) * ((1 - s) * start[axis] - s * end[axis]);
    return [at(0), at(1), at(2)];
  };
}

function limited(slope: Vec3, secant: Vec3): Vec3 {
  const limit = (axis: number): number =>
    slope[axis] * secant[axis] <= 0
      ? 0
      : Math.sign(slope[axis]) * Math.min(Math.abs(slope[axis]), 3 * Math.abs(secant[axis]));
  return [limit(0), limit(1), limit(2)];
}
