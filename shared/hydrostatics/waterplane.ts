import { add, dot, scale, subtract, type Vec3 } from '../geometry/vector.ts';
import { RADIANS_PER_DEGREE } from '../model/units.ts';

/** The earth's horizontal and vertical directions, in the hull's axes. */
export interface Attitude {
  forward: Vec3;
  port: Vec3;
  up: Vec3;
}

/** The water's surface, `level` above the hull point `pivot`. Earth coordinates start there. */
export interface Waterplane extends Attitude {
  pivot: Vec3;
  level: number;
}

/** Heel, starboard down, about the hull's x axis; then trim, bow down. Both in degrees. */
export function attitudeOf(heel: number, trim: number): Attitude {
  const sinHeel = Math.sin(heel * RADIANS_PER_DEGREE);
  const cosHeel = Math.cos(heel * RADIANS_PER_DEGREE);
  const sinTrim = Math.sin(trim * RADIANS_PER_DEGREE);
  const cosTrim = Math.cos(trim * RADIANS_PER_DEGREE);
  return {
    forward: [cosTrim, sinTrim * sinHeel, sinTrim * cosHeel],
    port: [0, cosHeel, -sinHeel],
    up: [-sinTrim, cosTrim * sinHeel, cosTrim * cosHeel],
  };
}

export function waterplaneOf({ forward, port, up }: Attitude, pivot: Vec3, level = 0): Waterplane {
  return { forward, port, up, pivot, level };
}

export function toEarth({ forward, port, up, pivot }: Waterplane, point: Vec3): Vec3 {
  const arm = subtract(point, pivot);
  return [dot(forward, arm), dot(port, arm), dot(up, arm)];
}

export function toHull({ forward, port, up, pivot }: Waterplane, [x, y, z]: Vec3): Vec3 {
  return add(pivot, add(scale(forward, x), add(scale(port, y), scale(up, z))));
}

/** Measured vertically; negative under water. */
export function heightAboveWater({ up, pivot, level }: Waterplane, point: Vec3): number {
  return dot(up, subtract(point, pivot)) - level;
}

/** The water's height above z = 0 on the centreplane at `x`. None with the boat on her side. */
export function draftAt(plane: Waterplane, x: number, y = 0): number | null {
  const upright = plane.up[2];
  return Math.abs(upright) < 0.02 ? null : -heightAboveWater(plane, [x, y, 0]) / upright;
}
