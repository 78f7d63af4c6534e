import fc from 'fast-check';
import { expect, it } from 'vitest';
import { openEdges } from '../../../shared/geometry/edges.ts';
import { joined, meshOf, reversed, triangle, volumeOf } from '../../../shared/geometry/mesh.ts';
import { repair } from '../../../shared/geometry/repair/index.ts';
import { box, cuboid } from '../../support/shapes.ts';

const facesOf = (mesh) =>
  Array.from({ length: mesh.indices.length / 3 }, (_, t) => triangle(mesh, t));
const soup = (faces) => meshOf(faces.flat(2), [...faces.flat().keys()]);
const BOX = facesOf(box(10, 4, 2));

function volumeAfter(triangles) {
  const { mesh } = repair(triangles);
  expect(openEdges(mesh)).toHaveLength(0);
  return volumeOf(mesh);
}

it('turns any choice of flipped triangles outwards', () => {
  fc.assert(
    fc.property(fc.array(fc.boolean(), { minLength: 12, maxLength: 12 }), (flips) => {
      expect(
        volumeAfter(soup(BOX.map((face, t) => (flips[t] ? face.toReversed() : face)))),
      ).toBeCloseTo(80, 9);
    }),
  );
});

it('closes rounding gaps and cracks without width', () => {
  const jittered = BOX.map((face, t) =>
    face.map((point) => point.map((value) => value + t * 1e-7)),
  );
  expect(volumeAfter(soup(jittered))).toBeCloseTo(80, 3);
  const [[a, b, c], ...rest] = BOX;
  const middle = a.map((value, k) => (value + b[k]) / 2);
  expect(volumeAfter(soup([[a, middle, c], [middle, b, c], ...rest]))).toBeCloseTo(80, 9);
});

it('keeps separate and touching bodies, and a 2 mm fin', () => {
  const fin = cuboid([4, -0.001, -1], [5, 0.001, 0]);
  expect(
    volumeAfter(joined([box(10, 4, 2), fin, reversed(cuboid([0, 5, 0], [10, 6, 1]))])),
  ).toBeCloseTo(90.002, 9);
});

it.each([
  ['an open mesh', soup(BOX.slice(1)), /not closed: 3 edges are open, one of them at x =/],
  ['a doubled face', soup([...BOX, BOX[0]]), /not closed/],
  ['a doubled hull', soup([...BOX, ...BOX]), /overlap/],
  [
    'a keel pushed into the hull',
    joined([box(10, 4, 2), cuboid([4, -0.1, -1], [5, 0.1, 0.2])]),
    /overlap/,
  ],
  [
    'an inner skin',
    joined([box(10, 4, 2), reversed(cuboid([1, -1, 0.5], [9, 1, 1.5]))]),
    /inside another/,
  ],
  ['a sheet', soup([BOX[0], BOX[0].toReversed()]), /no volume/],
])('refuses %s', (_, mesh, cause) => {
  expect(() => repair(mesh)).toThrow(cause);
});
