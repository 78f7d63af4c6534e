import earcut from 'earcut';
import { loopsOf, openEdges } from './edges.ts';
import { meshOf } from './mesh.ts';
import { add, cross, scale, subtract, type Vec3 } from './vector.ts';

/** Normal to a loop by the right-hand rule, and as long as its projected area. */
export function areaVector(loop: readonly Vec3[]): Vec3 {
  let sum: Vec3 = [0, 0, 0];
  for (let i = 2; i < loop.length; i++) {
    sum = add(sum, cross(subtract(loop[i - 1], loop[0]), subtract(loop[i], loop[0])));
  }
  return scale(sum, 0.5);
}

/**
 * Triangles over a roughly plane loop, as indices into it, wound as the loop runs. Their outline
 * is exactly the loop, even where it has repeated or collinear points, so they close a mesh.
 */
export function triangulate(loop: readonly Vec3[]): number[] {
  const normal = areaVector(loop);
  const size = normal.map(Math.abs);
  const axis = size.indexOf(Math.max(...size));
  const flat = loop.map((point): Vec3 => [point[(axis + 1) % 3], point[(axis + 2) % 3], 0]);
  const triangles = [...earcut(flat.flat(), undefined, 3)];

  let signedArea = 0;
  for (let i = 0; i < triangles.length; i += 3) {
    signedArea += areaVector(triangles.slice(i, i + 3).map((k) => flat[k]))[2];
  }
  if (signedArea * normal[axis] < 0) triangles.reverse();

  // Earcut leaves out points that add no area. A fan over the loop, taken with the triangles
  // reversed, has those gaps as its only open edges; slivers fill them.
  const fan = (ring: number[]): number[] =>
    ring.slice(2).flatMap((k, i) => [ring[0], ring[i + 1], k]);
  const difference = [...fan([...loop.keys()]), ...triangles.toReversed()];
  const gaps = loopsOf(openEdges(meshOf(flat.flat(), difference)));
  return [...triangles, ...gaps.flatMap(fan)];
}
