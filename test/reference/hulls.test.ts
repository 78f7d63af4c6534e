import { expect, it } from 'vitest';
import { referenceFile } from '../../build/bench/baseline.ts';
import { garboardJson, scratch } from '../support/program.ts';

const run = (command, file, flags) =>
  garboardJson(scratch(), command, referenceFile('hulls', file), ...flags.split(' '));
const SYSSER = 'pygem-sysser01/SYSSER01_Z0WL.stl';
const DTMB = 'navaltoolbox/dtmb5415.stl';

// Expected values are those measured on the files by the collection's README, to its last digit.
it('Sysser 01 has its measured volume, and waterplanes when heeled', () => {
  const [{ volume, lcb }] = run('hydrostatics', SYSSER, '--draft 0 --units mm').rows;
  expect(volume).toBeCloseTo(0.037511, 6);
  // The heeled figures are for the published volume, which is 0.3 % more than the mesh's.
  const displacement = 0.0376136 * 1025;
  const { points } = run(
    'gz',
    SYSSER,
    `--units mm --mass ${displacement} --cog ${lcb},0,0 --heel 10,20,30`,
  );
  [0.5542, 0.5469, 0.5414].forEach((area, i) => {
    const { draft, trim, heel } = points[i];
    const [row] = run(
      'hydrostatics',
      SYSSER,
      `--units mm --draft ${draft} --trim ${trim} --heel ${heel}`,
    ).rows;
    expect(Math.abs(row.waterplaneArea - area)).toBeLessThan(0.0001);
  });
});

it('DTMB 5415 has its measured hydrostatics', () => {
  const [row] = run('hydrostatics', DTMB, '--draft 6.15').rows;
  const measured = {
    volume: '8386.5',
    lcb: '70.282',
    vcb: '3.663',
    waterplaneArea: '2092.6',
    lcf: '64.12',
    bmt: '5.822',
    wettedArea: '2985.4',
  };
  for (const [key, text] of Object.entries(measured))
    expect(row[key].toFixed(text.split('.')[1].length), key).toBe(text);
  expect(row.kmt - 7.555).toBeCloseTo(1.93, 3);
});

it.each([
  [70.28, [0.332, 0.664, 0.978, 1.056, 0.898, 0.595]],
  [71.67, [0.325, 0.652, 0.971, 1.06, 0.912, 0.613]],
])('DTMB 5415 has its measured GZ with G at x = %d', (lcg, levers) => {
  const { points } = run('gz', DTMB, `--mass 8635000 --cog ${lcg},0,7.555 --heel 10:60:10`);
  levers.forEach((gz, i) => expect(Math.abs(points[i].gz - gz)).toBeLessThan(0.001));
});
