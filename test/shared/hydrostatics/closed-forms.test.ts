import { describe, expect, it } from 'vitest';
import { joined } from '../../../shared/geometry/mesh.ts';
import { afloat, near, rad } from '../../support/boats.ts';
import { box, cuboid, prism } from '../../support/shapes.ts';

describe('a box 10 by 4 by 2', () => {
  const { at } = afloat(box(10, 4, 2));

  it.each([0.001, 0.7, 1, 2])('has its closed forms at draft %d', (t) => {
    expect(at(t)).toMatchObject(
      near({
        volume: 40 * t,
        displacement: 41_000 * t,
        lcb: 5,
        tcb: 0,
        vcb: t / 2,
        waterplaneArea: 40,
        lcf: 5,
        bmt: 16 / (12 * t),
        kmt: t / 2 + 16 / (12 * t),
        tpc: 0.41,
        mct: (1.025 * 4 * 1000) / 12 / 1000,
        wettedArea: 40 + 28 * t,
        lwl: 10,
        bwl: 4,
        immersedDepth: t,
        maxSectionArea: 4 * t,
        cb: 1,
        cp: 1,
        cm: 1,
        cwp: 1,
      }),
    );
    expect(at(t).bml * t).toBeCloseTo(100 / 12, 9);
  });

  it.each([0, -1])('displaces nothing, and has no centres, at draft %d', (t) => {
    expect(at(t)).toMatchObject({
      volume: 0,
      wettedArea: 0,
      waterplaneArea: 0,
      lcb: null,
      bmt: null,
      cb: null,
    });
  });

  it('has no waterplane once under', () => {
    expect(at(3)).toMatchObject(
      near({ volume: 80, vcb: 1, waterplaneArea: 0, bmt: 0, kmt: 1, lcf: null, wettedArea: 136 }),
    );
  });

  it('moves its buoyancy forward when trimmed by the bow', () => {
    const tan = Math.tan(rad(4));
    expect(at(1, 4)).toMatchObject(
      near({
        volume: 40,
        lcb: 5 + (100 * tan) / 12,
        vcb: 0.5 + (100 * tan ** 2) / 24,
        waterplaneArea: 40 / Math.cos(rad(4)),
        maxSectionArea: 4 * (1 + 5 * tan),
      }),
    );
  });

  it('moves it to starboard when heeled, with the water through two edges', () => {
    const heel = (Math.atan(0.5) * 180) / Math.PI;
    expect(at(1, 0, heel)).toMatchObject(
      near({ volume: 40, tcb: -2 / 3, vcb: 2 / 3, maxSectionArea: 4 }),
    );
  });
});

it('is exact with the water through a row of vertices', () => {
  const { at } = afloat(
    prism(
      [
        [0, 0],
        [2, 0.6],
        [2, 2],
        [-2, 2],
        [-2, 0.6],
      ],
      0,
      10,
    ),
  );
  expect(at(0.6)).toMatchObject(
    near({
      volume: 12,
      vcb: 0.4,
      waterplaneArea: 40,
      bmt: 640 / 12 / 12,
      wettedArea: 20 * Math.hypot(2, 0.6) + 2.4,
      cm: 0.5,
    }),
  );
});

it('takes the inertia of a catamaran about her centreline', () => {
  const { at } = afloat(joined([cuboid([0, 2, 0], [10, 3, 2]), cuboid([0, -3, 0], [10, -2, 2])]));
  expect(at(1)).toMatchObject(near({ volume: 20, bmt: 1 / 12 + 2.5 ** 2, bwl: 6 }));
});
