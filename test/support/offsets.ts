import { evenlySpaced } from '../../shared/numerics/sequences.ts';

export function pointOffsets(stations, more = {}) {
  const points = stations.flatMap(([x, section]) =>
    section.map(([y, z, knuckle]) => ({ x, y, z, knuckle })),
  );
  return { kind: 'points', points, symmetry: 'half', fairing: 'fair', ...more };
}

/** Wigley's parabolic hull up to its design waterline, where its volume is 4/9 L B T. */
export function wigleyGrid(length, beam, draft, stationCount = 21, waterlineCount = 11) {
  const stations = evenlySpaced(0, length, stationCount - 1);
  const waterlines = evenlySpaced(0, draft, waterlineCount - 1);
  const halfBreadths = stations.map((x) =>
    waterlines.map(
      (z) => (beam / 2) * (1 - ((2 * x) / length - 1) ** 2) * (1 - (1 - z / draft) ** 2),
    ),
  );
  return { kind: 'grid', stations, waterlines, halfBreadths, fairing: 'fair' };
}
