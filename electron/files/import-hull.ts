import { basename, extname } from 'node:path';
import { parseAxes } from '../../shared/geometry/axes.ts';
import { boundsOf, transformed, type Bounds } from '../../shared/geometry/mesh.ts';
import { repair } from '../../shared/geometry/repair/index.ts';
import { scale, subtract, toPoint, toVec, type Vec3 } from '../../shared/geometry/vector.ts';
import { hullSchema, type Hull } from '../../shared/model/hull.ts';
import type { ImportOptions } from '../../shared/model/import-options.ts';
import { InputError } from '../../shared/model/input-error.ts';
import { LIMITS } from '../../shared/model/limits.ts';
import type { Offsets } from '../../shared/model/offsets.ts';
import { validate } from '../../shared/model/project.ts';
import { METRES_PER, type LengthUnit } from '../../shared/model/units.ts';
import { tidy } from '../../shared/numerics/sequences.ts';
import { hashOf, type Meshes } from '../store/contents.ts';
import { onPath, readInput } from './disk.ts';
import { readOffsets } from './offsets/index.ts';
import { readStl } from './stl.ts';

export interface ImportedHull {
  hull: Hull;
  meshes: Meshes;
  units: LengthUnit;
}

/** A file, or a table from the clipboard. */
export type HullSource = { path: string } | { text: string };

export const sourceName = (source: HullSource): string =>
  'path' in source ? source.path : 'Pasted table';

const OTHER_FORMATS = /^\.(igs|iges|stp|step|3dm|obj|gf|fbm|ftm|xlsx?|ods|json|dxf)$/;

/** No boat is longer than this in metres, so a greater figure is in millimetres. */
const LONGEST_BOAT = 500;

/** Reads a hull, in metres and in Garboard's axes. Every guess is noted in its `source`. */
export function importHull(source: HullSource, options: ImportOptions): ImportedHull {
  const name = sourceName(source);
  const bytes = 'path' in source ? readInput(source.path) : Buffer.from(source.text);
  const extension = extname(name).toLowerCase();
  return onPath(name, () => {
    if (OTHER_FORMATS.test(extension)) {
      throw new InputError(
        `Garboard does not read ${extension} hulls. Save the hull as STL, or its offsets as CSV.`,
      );
    }
    return (extension === '.stl' ? importMesh : importOffsets)(bytes, basename(name), options);
  });
}

function conversion(
  raw: Bounds,
  declared: LengthUnit | undefined,
  options: ImportOptions,
  notes: string[],
): { units: LengthUnit; convert: (point: Vec3) => Vec3 } {
  const turn = parseAxes(options.axes ?? 'x,y,z');
  const [length, ...across] = turn(subtract(raw.max, raw.min)).map(Math.abs);
  const longest = Math.max(length, ...across);
  const units = options.units ?? declared ?? (longest > LONGEST_BOAT ? 'mm' : 'm');
  if (!options.units && !declared) {
    notes.push(
      `The file names no units. They were taken as ${units}, which makes the hull ${Number((length * METRES_PER[units]).toPrecision(5))} m long.`,
    );
  }
  if (declared && declared !== units)
    notes.push(`The file names its units as ${declared}, but was read in ${units} as asked.`);
  if (longest > length)
    notes.push('The hull is not longest along x. Check the axes: x should point forward and z up.');
  if (Math.max(...[...raw.min, ...raw.max].map(Math.abs)) * METRES_PER[units] > LIMITS.coordinate) {
    throw new InputError(
      `A coordinate lies more than ${LIMITS.coordinate} m from the origin. Check the units.`,
    );
  }
  return { units, convert: (point) => scale(turn(point), METRES_PER[units]) };
}

function importMesh(bytes: Uint8Array, file: string, options: ImportOptions): ImportedHull {
  const notes: string[] = [];
  const triangles = readStl(bytes);
  const { units, convert } = conversion(boundsOf(triangles), undefined, options, notes);
  const repaired = repair(
    units === 'm' && !options.axes ? triangles : transformed(triangles, convert),
  );
  const hash = hashOf(repaired.mesh);
  const hull: Hull = {
    shape: { kind: 'mesh', mesh: hash },
    source: { file, notes: [...notes, ...repaired.notes] },
  };
  return { hull, meshes: new Map([[hash, repaired.mesh]]), units };
}

function pointsOf(offsets: Offsets): Vec3[] {
  if (offsets.kind === 'points') return offsets.points.map(toVec);
  return offsets.stations.flatMap((x, i) =>
    offsets.waterlines.map((z, j): Vec3 => [x, offsets.halfBreadths[i][j] ?? 0, z]),
  );
}

function importOffsets(bytes: Uint8Array, file: string, options: ImportOptions): ImportedHull {
  const { offsets, units: declared, notes } = readOffsets(bytes, options);
  const { units, convert } = conversion(
    boundsOf({ positions: pointsOf(offsets).flat() }),
    declared,
    options,
    notes,
  );
  const place = (point: Vec3): Vec3 => {
    const [x, y, z] = convert(point).map(tidy);
    return [x, y, z];
  };
  let shape: Offsets;
  if (offsets.kind === 'points') {
    const points = offsets.points.map((point) => ({ ...point, ...toPoint(place(toVec(point))) }));
    const { min, max } = boundsOf({ positions: points.flatMap(toVec) });
    const isWhole = Math.min(-min[1], max[1]) > 0.5 * Math.max(-min[1], max[1]);
    if (isWhole)
      notes.push('The sections lie on both sides of the centreplane, so they were not mirrored.');
    shape = { ...offsets, points, symmetry: isWhole ? 'whole' : 'half' };
  } else {
    if (place([1, 0, 0])[0] === 0 || place([0, 0, 1])[2] === 0) {
      throw new InputError(
        'The axes of a table of half-breadths can be reversed, but not exchanged. Choose its layout instead.',
      );
    }
    shape = {
      ...offsets,
      stations: offsets.stations.map((x) => place([x, 0, 0])[0]),
      waterlines: offsets.waterlines.map((z) => place([0, 0, z])[2]),
      halfBreadths: offsets.halfBreadths.map((row) =>
        row.map((y) => y && Math.abs(place([0, y, 0])[1])),
      ),
    };
  }
  return {
    hull: validate(hullSchema, { shape, source: { file, notes } }),
    meshes: new Map(),
    units,
  };
}
