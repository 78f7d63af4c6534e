import fc from 'fast-check';
import { expect, it } from 'vitest';
import { catamaran, yacht } from '../../../build/bench/hulls.ts';
import { meshOf, transformed, triangle, triangleCount } from '../../../shared/geometry/mesh.ts';
import { prepareBody } from '../../../shared/hydrostatics/body.ts';
import { immerse } from '../../../shared/hydrostatics/immersion.ts';
import { attitudeOf, toEarth, waterplaneOf } from '../../../shared/hydrostatics/waterplane.ts';
import { afloat, near, rad } from '../../support/boats.ts';

const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
const HULLS = [yacht(1500), catamaran(1500)];
const hull = fc.nat(1).map((i) => HULLS[i]);
const load = fc.record({ mass: between(4000, 14_000), x: between(4.8, 5.8), z: between(0.3, 1) });
const FEW = { numRuns: 10 };

/** Every triangle clipped in turn, as prisms up to the water: no tree, and another formula. */
function plainClipping(mesh, plane) {
  const sums = { volume: 0, mx: 0, my: 0, mz: 0, area: 0, ay: 0, ayy: 0, wetted: 0 };
  for (let t = 0; t < triangleCount(mesh); t++) {
    const corners = triangle(mesh, t).map((point) => toEarth(plane, point));
    const wet = corners.flatMap((a, i) => {
      const b = corners[(i + 1) % 3];
      const cut =
        a[2] < 0 !== b[2] < 0 ? [a.map((v, k) => v + ((b[k] - v) * a[2]) / (a[2] - b[2]))] : [];
      return a[2] < 0 ? [a, ...cut] : cut;
    });
    for (let i = 2; i < wet.length; i++) {
      const [a, b, c] = [wet[0], wet[i - 1], wet[i]];
      const normal = [1, 2, 0].map(
        (j) =>
          ((b[j] - a[j]) * (c[(j + 1) % 3] - a[(j + 1) % 3]) -
            (c[j] - a[j]) * (b[(j + 1) % 3] - a[(j + 1) % 3])) /
          2,
      );
      // The mid-edge rule is exact for the quadratics integrated here.
      for (const [p, q] of [
        [a, b],
        [b, c],
        [c, a],
      ]) {
        const [x, y, z] = p.map((v, k) => (v + q[k]) / 2);
        const terms = {
          volume: z,
          mx: x * z,
          my: y * z,
          mz: (z * z) / 2,
          area: -1,
          ay: -y,
          ayy: -y * y,
        };
        for (const key in terms) sums[key] += (terms[key] * normal[2]) / 3;
      }
      sums.wetted += Math.hypot(...normal);
    }
  }
  return sums;
}

it('the tree agrees with plain clipping at any attitude', () => {
  fc.assert(
    fc.property(
      hull,
      between(-180, 180),
      between(-40, 40),
      between(-0.5, 2.5),
      (mesh, heel, trim, z) => {
        const plane = waterplaneOf(attitudeOf(heel, trim), [5, 0.3, z]);
        const { volume, centre, area, flotation, transverseInertia, wettedArea } = immerse(
          prepareBody(mesh),
          plane,
          true,
        );
        const [mx, my, mz] = centre.map((value) => value * volume);
        const ay = area * flotation[1];
        expect({
          volume,
          mx,
          my,
          mz,
          area,
          ay,
          ayy: transverseInertia + ay * flotation[1],
          wetted: wettedArea,
        }).toMatchObject(near(plainClipping(mesh, plane)));
      },
    ),
  );
});

const HEELS = [10, 45, 80];
const levers = (mesh, mass, centre) =>
  afloat(mesh)
    .loaded(mass, centre, HEELS)
    .points.map(({ gz }) => gz);

it('GZ does not depend on where the hull lies, and scales with it', () => {
  fc.assert(
    fc.property(
      hull,
      load,
      between(-900, 900),
      between(0.05, 20),
      (mesh, { mass, x, z }, shift, scale) => {
        const move = (point) => point.map((value, k) => scale * value + shift / (k + 1));
        const moved = levers(transformed(mesh, move), mass * scale ** 3, move([x, 0, z]));
        levers(mesh, mass, [x, 0, z]).forEach((gz, i) =>
          expect(moved[i] / scale).toBeCloseTo(gz, 8),
        );
      },
    ),
    FEW,
  );
});

it('nothing depends on the order of the triangles', () => {
  const [mesh] = HULLS;
  const order = [...Array(triangleCount(mesh)).keys()];
  fc.assert(
    fc.property(
      fc.shuffledSubarray(order, { minLength: order.length }),
      between(0.2, 1.5),
      (shuffled, draft) => {
        const other = meshOf(
          mesh.positions,
          shuffled.flatMap((t) => [1, 2, 0].map((k) => mesh.indices[3 * t + k])),
        );
        const { volume, lcb, bmt, wettedArea, lwl, cp } = afloat(mesh).at(draft, 1, 12);
        expect(afloat(other).at(draft, 1, 12)).toMatchObject(
          near({ volume, lcb, bmt, wettedArea, lwl, cp }),
        );
      },
    ),
    FEW,
  );
});

it('the slope of GZ upright is GM, which is KM less KG', () => {
  fc.assert(
    fc.property(hull, load, (mesh, { mass, x, z }) => {
      const { points, equilibrium, uprightGm } = afloat(mesh).loaded(mass, [x, 0, z], [0.002]);
      expect(points[0].gz / rad(0.002) / uprightGm).toBeCloseTo(1, 4);
      expect(uprightGm).toBeCloseTo(equilibrium.kmt - z, 8);
    }),
    FEW,
  );
});

it('port and starboard are alike on a symmetric hull, whichever angles are asked for', () => {
  fc.assert(
    fc.property(hull, load, between(0, 180), (mesh, { mass, x, z }, heel) => {
      const [starboard] = afloat(mesh).loaded(mass, [x, 0, z], [heel]).points;
      const [, , port] = afloat(mesh).loaded(mass, [x, 0, z], [-179, -3, -heel]).points;
      expect(port).toMatchObject(near({ gz: -starboard.gz, trim: starboard.trim }, 6));
    }),
    FEW,
  );
});
