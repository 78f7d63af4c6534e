import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openEdges } from '../../../shared/geometry/edges.ts';
import { loft } from '../../../shared/geometry/loft/index.ts';
import { boundsOf, volumeOf } from '../../../shared/geometry/mesh.ts';
import { evenlySpaced } from '../../../shared/numerics/sequences.ts';
import { afloat } from '../../support/boats.ts';
import { pointOffsets, wigleyGrid } from '../../support/offsets.ts';

const areaOf = (mesh) => afloat(mesh).at(100).wettedArea;

function closed(offsets) {
  const { mesh } = loft(offsets);
  expect(openEdges(mesh)).toHaveLength(0);
  return mesh;
}

const prismatic = (section, more) =>
  pointOffsets(
    [0, 2, 5, 7, 10].map((x) => [x, section]),
    more,
  );
const quarterCircle = (n) =>
  evenlySpaced(0, Math.PI / 2, n).map((a) => [Math.sin(a), 1 - Math.cos(a)]);

describe('a fair hull', () => {
  it.each([
    [100, 10, 6.25],
    [10, 3, 0.6],
    [1, 0.1, 0.0625],
  ])('has the volume of a Wigley hull %d by %d by %d within 0.1 %%', (l, b, t) => {
    const grid = wigleyGrid(l, b, t);
    const points = pointOffsets(
      grid.stations.map((x, i) => [x, grid.waterlines.map((z, j) => [grid.halfBreadths[i][j], z])]),
    );
    for (const offsets of [grid, points]) {
      expect(Math.abs(volumeOf(closed(offsets)) / ((4 / 9) * l * b * t) - 1)).toBeLessThan(0.001);
    }
  });

  it('is round between the offsets of a circle, however many each station has', () => {
    const mesh = closed(pointOffsets([6, 9, 7, 12, 8].map((n, i) => [2.5 * i, quarterCircle(n)])));
    expect(volumeOf(mesh) / (5 * Math.PI)).toBeCloseTo(1, 2.7);
  });

  it('follows straight lines when asked to', () => {
    const mesh = closed(prismatic(quarterCircle(6), { fairing: 'straight' }));
    expect(volumeOf(mesh)).toBeCloseTo(10 * 6 * Math.sin(Math.PI / 12), 9);
  });
});

describe('sharp features', () => {
  it.each([
    [
      'a box',
      [
        [0, 0],
        [2, 0],
        [2, 2],
      ],
      8,
    ],
    [
      'a box given by its side alone',
      [
        [2, 0],
        [2, 1],
        [2, 2],
      ],
      8,
    ],
    [
      'a hard chine',
      [
        [0, 0],
        [2, 0.5],
        [2.2, 2],
      ],
      1 + 6.3,
    ],
    [
      'a chine among other points',
      [
        [0, 0],
        [1, 0.25],
        [2, 0.5],
        [2, 1],
        [2, 1.5],
        [2, 2],
      ],
      7,
    ],
    [
      'a slight knuckle',
      [
        [0, 0],
        [0.5, 0.5],
        [1, 1],
        [1.4, 1.5],
        [1.8, 2],
      ],
      1 + 2.8,
    ],
    [
      'a tunnel, with several y at one z',
      [
        [0, 1],
        [1, 1],
        [1, 0],
        [2, 0],
        [2, 2],
      ],
      6,
    ],
  ])('stay sharp on %s', (_, section, area) => {
    expect(volumeOf(closed(prismatic(section)))).toBeCloseTo(10 * area, 9);
    expect(volumeOf(closed(prismatic(section.toReversed())))).toBeCloseTo(10 * area, 9);
  });

  it('are found in rows that have been shuffled', () => {
    const section = [
      [0, 0],
      [2, 1.5],
      [1, 0.25],
      [2, 2],
      [2, 0.5],
      [2, 1],
    ];
    expect(volumeOf(closed(prismatic(section)))).toBeCloseTo(70, 9);
  });

  it('are asked about where they might be a round bilge', () => {
    expect(loft(prismatic(quarterCircle(3).concat([[1, 1.5]]))).notes.join()).toContain(
      'mark them as knuckles',
    );
    expect(loft(prismatic(quarterCircle(8))).notes).toEqual([]);
  });

  it('obeys points marked as knuckles', () => {
    const mesh = closed(prismatic(quarterCircle(6).map(([y, z]) => [y, z, true])));
    expect(volumeOf(mesh)).toBeCloseTo(10 * 6 * Math.sin(Math.PI / 12), 9);
  });

  it("keeps a barge's rakes straight, and its area free of inner faces", () => {
    const at = (x, z) => [
      x,
      [
        [0, z],
        [2, z],
        [2, 2],
      ],
    ];
    const mesh = closed(pointOffsets([at(0, 1), at(2, 0), at(5, 0), at(8, 0), at(10, 1)]));
    expect(volumeOf(mesh)).toBeCloseTo(4 * 18, 9);
    expect(areaOf(mesh)).toBeCloseTo(2 * 18 + 4 * (10 + 2 + 6 + 2 * Math.sqrt(5)), 9);
  });

  it('runs a flat bottom into a plumb stem', () => {
    const side = [
      [0, 0],
      [2, 0],
      [2, 2],
    ];
    expect(
      volumeOf(
        closed(
          pointOffsets([
            [0, side],
            [6, side],
            [
              10,
              [
                [0, 0],
                [0, 2],
              ],
            ],
          ]),
        ),
      ),
    ).toBeCloseTo(64, 9);
  });
});

describe('multihulls and whole sections', () => {
  const demihull = [
    [2, 1],
    [2, 0],
    [3, 0],
    [3, 1],
  ];

  it('mirrors a demihull without filling the space between', () => {
    const mesh = closed(prismatic(demihull));
    expect(volumeOf(mesh)).toBeCloseTo(20, 9);
    expect(areaOf(mesh)).toBeCloseTo(84, 9);
  });

  it('says so when one side of a demihull becomes a flat-bottomed monohull', () => {
    expect(
      loft(
        prismatic([
          [2, 0],
          [2.5, 1],
        ]),
      ).notes.join(),
    ).toContain('For a catamaran');
  });

  it('leaves a whole section where it lies', () => {
    expect(boundsOf(closed(prismatic(demihull, { symmetry: 'whole' })))).toEqual({
      min: [0, 2, 0],
      max: [10, 3, 1],
    });
    const both = [
      [-2, 2],
      [-2, 0.5],
      [0, 0],
      [2, 0.5],
      [2, 2],
    ];
    expect(volumeOf(closed(prismatic(both, { symmetry: 'whole' })))).toBeCloseTo(70, 9);
  });

  it('closes where a bridge deck ends', () => {
    const bridged = [
      [0, 0.8],
      [2, 0.8],
      [2, 0],
      [3, 0],
      [3, 1],
    ];
    const mesh = closed(
      pointOffsets([
        [0, bridged],
        [6, bridged],
        [6.01, demihull],
        [10, demihull],
      ]),
    );
    expect(volumeOf(mesh)).toBeCloseTo(20 + 6 * 4 * 0.2, 1);
  });
});

describe('any table', () => {
  it('closes, and never leaves the range of its offsets', () => {
    const cell = fc.oneof(
      { arbitrary: fc.integer({ min: 1, max: 300 }).map((n) => n / 100), weight: 5 },
      { arbitrary: fc.constantFrom(0, null), weight: 1 },
    );
    const row = fc.array(cell, { minLength: 4, maxLength: 4 }).map((cells) => [...cells, 1, 1.1]);
    fc.assert(
      fc.property(fc.array(row, { minLength: 2, maxLength: 7 }), (halfBreadths) => {
        const stations = halfBreadths.map((_, i) => i * i + i);
        const { min, max } = boundsOf(
          closed({
            kind: 'grid',
            stations,
            waterlines: [0, 0.2, 0.5, 1, 1.5, 2],
            halfBreadths,
            fairing: 'fair',
          }),
        );
        expect(max[1]).toBeLessThanOrEqual(Math.max(...halfBreadths.flat()) + 1e-12);
        expect(min[2]).toBeGreaterThanOrEqual(-1e-12);
        expect(max[2]).toBeLessThanOrEqual(2 + 1e-12);
      }),
      { numRuns: 20 },
    );
  });

  it.each([
    [
      [
        [
          0,
          [
            [0, 0],
            [1, 1],
          ],
        ],
      ],
      /two stations/,
    ],
    [
      [
        [
          0,
          [
            [0, 0],
            [1, 1],
          ],
        ],
        [1.05, [[1, 1]]],
        [
          2,
          [
            [0, 0],
            [1, 1],
          ],
        ],
      ],
      /x = 1.05 m has a single point/,
    ],
    [
      [0, 1].map((x) => [
        x,
        [
          [0, 0],
          [1, 0.3],
          [1.1, 1.2],
          [3, 0.9],
          [3.3, 0.2],
          [3.6, 1],
        ],
      ]),
      /crosses itself/,
    ],
    [
      [
        [
          0,
          [
            [0, 0],
            [0, 1],
          ],
        ],
        [
          1,
          [
            [0, 0],
            [0, 1],
          ],
        ],
      ],
      /half-breadth is zero/,
    ],
    [
      [
        [
          0,
          [
            [0, 0],
            [1, 0],
          ],
        ],
        [
          1,
          [
            [0, 0],
            [1, 0],
          ],
        ],
      ],
      /no volume/,
    ],
    [
      [
        [
          0,
          [
            [0, 0],
            [2, 1],
          ],
        ],
        [
          1.5,
          [
            [0, 0],
            [-1, 1],
          ],
        ],
      ],
      /x = 1.5 m has a point across the centreplane/,
    ],
  ])('is refused with its cause when it makes no hull: %#', (stations, cause) => {
    expect(() => loft(pointOffsets(stations))).toThrow(cause);
  });
});
