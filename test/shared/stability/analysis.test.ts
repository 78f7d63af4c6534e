import { describe, expect, it } from 'vitest';
import { catamaran } from '../../../build/bench/hulls.ts';
import { joined } from '../../../shared/geometry/mesh.ts';
import { evenlySpaced } from '../../../shared/numerics/sequences.ts';
import { afloat, deg, near, rad } from '../../support/boats.ts';
import { box, cuboid } from '../../support/shapes.ts';

// Floats at 1 m with 41 t: KB = 1/2, BM = 4/3. The deck edge and the bilge meet the water at 26.6°.
const { loaded } = afloat(box(10, 4, 2));
const [MASS, KM, BM] = [41_000, 11 / 6, 4 / 3];
const wallSided = (heel, kg) =>
  Math.sin(rad(heel)) * (KM - kg + (BM / 2) * Math.tan(rad(heel)) ** 2);

describe('GZ of a box', () => {
  it.each([null, 0])('follows the wall-sided formula, with fixed trim %s', (fixedTrim) => {
    for (const { heel, gz, trim } of loaded(MASS, [5, 0, 1.2], evenlySpaced(-26, 26, 52), fixedTrim)
      .points) {
      expect({ gz, trim }).toMatchObject(near({ gz: wallSided(heel, 1.2), trim: 0 }));
    }
  });

  it('is right on her side and upside down', () => {
    const { points } = loaded(MASS, [5, 0, 0.7], [90, -90, 160, 180, -180]);
    [0.3, -0.3, -wallSided(20, 1.3), 0, 0].forEach((gz, i) =>
      expect(points[i].gz).toBeCloseTo(gz, 9),
    );
  });

  it('has its peak, vanishing angle and areas between the samples', () => {
    // Past the deck edge the box is wall-sided about 90°, with its beam as its depth.
    const beyond = (heel) => {
      const [s, c] = [Math.sin(rad(heel)), Math.cos(rad(heel))];
      return c * (5 / 6 - (c / s) ** 2 / 12) - 0.2 * s;
    };
    const fine = evenlySpaced(27, 90, 630_000);
    const peak = fine.reduce((best, heel) => (beyond(heel) > beyond(best) ? heel : best));
    const { starboard, port } = loaded(MASS, [5, 0, 1.2]).features;
    expect(starboard.maxGz).toBeCloseTo(beyond(peak), 9);
    expect(starboard.maxGzAngle).toBeCloseTo(peak, 3);
    expect(beyond(starboard.vanishingAngle)).toBeCloseTo(0, 9);
    // The area is the rise of G above B.
    const rise = (heel) => {
      const [s, c] = [Math.sin(rad(heel)), Math.cos(rad(heel))];
      return s + (c * c) / (12 * s) + 0.2 * c - 0.7;
    };
    expect(starboard).toMatchObject(
      near(
        {
          area0To30: rise(30),
          area0To40: rise(40),
          positiveArea: rise(starboard.vanishingAngle),
          negativeArea: rise(starboard.vanishingAngle) + 0.4,
        },
        7,
      ),
    );
    expect(port).toMatchObject(near(starboard, 4));
  });

  it('holds a fixed trim', () => {
    expect(loaded(MASS, [5, 0, 1], [0, 30], 2).points.map(({ trim }) => trim)).toEqual([2, 2]);
  });
});

describe('equilibrium of a box', () => {
  it('is upright at its draft', () => {
    expect(loaded(MASS, [5, 0, 1.2]).equilibrium).toMatchObject(
      near({
        state: 'upright',
        draft: 1,
        heel: 0,
        trim: 0,
        gmt: KM - 1.2,
        gml: 0.5 + 100 / 12 - 1.2,
      }),
    );
  });

  it('lists towards G', () => {
    const tcg = wallSided(7, 1.2) / Math.cos(rad(7));
    const { equilibrium, features } = loaded(MASS, [5, tcg, 1.2]);
    expect(equilibrium).toMatchObject(near({ state: 'list', heel: -7 }, 7));
    expect([features.port.equilibriumAngle, features.starboard.equilibriumAngle]).toEqual([
      expect.closeTo(7, 7),
      expect.closeTo(-7, 7),
    ]);
  });

  it('trims towards G', () => {
    const tan = Math.tan(rad(3));
    const lcg = 5 + tan * (0.5 + 100 / 12 - 1.2 + (100 / 24) * tan ** 2);
    expect(loaded(MASS, [lcg, 0, 1.2]).equilibrium).toMatchObject(
      near({ trim: 3, draftAft: 1 - 5 * tan, draftForward: 1 + 5 * tan }),
    );
  });

  it.each([0.05, 0.0001])('lolls with GM = -%d', (lack) => {
    const { equilibrium, features, warnings } = loaded(MASS, [5, 0, KM + lack]);
    const angle = deg(Math.atan(Math.sqrt((2 * lack) / BM)));
    expect(equilibrium).toMatchObject(
      near({ state: 'loll', heel: angle, gmt: (2 * lack) / Math.cos(rad(angle)) }, 5),
    );
    expect(features.port.equilibriumAngle).toBeCloseTo(angle, 5);
    expect(warnings.join()).toContain('lolls');
  });

  it('capsizes, and then claims no range of stability', () => {
    const { equilibrium, features } = loaded(MASS, [5, 0, 3]);
    expect(equilibrium).toMatchObject(near({ state: 'capsized', heel: 180 }, 6));
    expect(features).toEqual({ starboard: null, port: null });
  });

  it('stands on end if G is at the end, and says so', () => {
    const { equilibrium, warnings } = loaded(MASS, [9.5, 0, 1]);
    expect(equilibrium.trim).toBeCloseTo(90, 6);
    expect(warnings.join()).toContain('Check the LCG');
  });

  it.each([1, 81_990])('is found for an extreme mass of %d kg', (mass) => {
    const { equilibrium, points } = loaded(mass, [5, 0, 0.5], [90]);
    expect(equilibrium.draft).toBeCloseTo(mass / 41_000, 9);
    expect(points[0].gz).toBeCloseTo(0.5, 7);
  });

  it('refuses a load that sinks her, and gives the most she can carry', () => {
    expect(() => loaded(82_001, [5, 0, 1])).toThrow(/cannot float 82001 kg.*82000 kg/);
  });
});

it("finds a stiff catamaran's peak where her hull lifts", () => {
  const mesh = joined([cuboid([0, 2, 0], [10, 3, 2]), cuboid([0, -3, 0], [10, -2, 2])]);
  const { points, features } = afloat(mesh).loaded(10_250, [5, 0, 1], [20]);
  const tan = Math.tan(rad(20));
  const oneHull =
    Math.cos(rad(20)) * (2.5 + tan / 12) + Math.sin(rad(20)) * (0.5 + tan ** 2 / 24 - 1);
  expect(points[0].gz).toBeCloseTo(oneHull, 9);
  expect(features.starboard.maxGzAngle).toBeGreaterThan(9);
  expect(features.starboard.maxGzAngle).toBeLessThan(16);
});

it('follows a boat that pitches over as she heels, whichever angles are asked for', () => {
  const boat = afloat(catamaran(3000));
  const curve = (heels) => boat.loaded(16_000, [6.2, 0, 1.6], heels).points;
  const [coarse, fine] = [curve([60, 120, 180]), curve(evenlySpaced(0, 180, 180))];
  expect(Math.max(...fine.map(({ trim }) => Math.abs(trim)))).toBeGreaterThan(60);
  for (const { heel, gz, trim } of coarse) {
    expect(Math.abs(trim)).toBeLessThan(360);
    expect(fine[heel]).toMatchObject(near({ gz, trim }, 5));
  }
});
