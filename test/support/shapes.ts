import { meshOf } from '../../shared/geometry/mesh.ts';
import { triangulate } from '../../shared/geometry/polygon.ts';

/** A closed prism along x. `section` is [y, z] points, anticlockwise with y to the right. */
export function prism(section, xAft, xForward) {
  const n = section.length;
  const ring = (x) => section.map(([y, z]) => [x, y, z]);
  const cap = triangulate(ring(0));
  const sides = section.flatMap((_, i) => [
    i,
    (i + 1) % n,
    n + ((i + 1) % n),
    i,
    n + ((i + 1) % n),
    n + i,
  ]);
  return meshOf([...ring(xAft), ...ring(xForward)].flat(), [
    ...sides,
    ...cap.toReversed(),
    ...cap.map((i) => i + n),
  ]);
}

export function cuboid([x0, y0, z0], [x1, y1, z1]) {
  return prism(
    [
      [y0, z0],
      [y1, z0],
      [y1, z1],
      [y0, z1],
    ],
    x0,
    x1,
  );
}

/** A box barge from x = 0, on the centreline, with its bottom at z = 0. */
export function box(length, beam, depth) {
  return cuboid([0, -beam / 2, 0], [length, beam / 2, depth]);
}
