import type { OffsetPoint, PointOffsets } from '../../../shared/model/offsets.ts';
import { InputError } from '../../../shared/model/input-error.ts';
import type { LengthUnit } from '../../../shared/model/units.ts';
import { cellError, type Cell } from '../table/cells.ts';
import { factorOf, meaningOf, type Meaning } from './headings.ts';

type Columns = Record<'x' | 'y' | 'z' | 'knuckle', number>;

/** Which column is which, if a row of headings names x, y and z. */
export function pointColumns(headings: Cell[]): Columns | undefined {
  const find = (meaning: Meaning): number =>
    headings.findIndex(({ text }) => meaningOf(text) === meaning);
  const columns = {
    x: find('x') < 0 ? find('station') : find('x'),
    y: find('y'),
    z: find('z'),
    knuckle: find('knuckle'),
  };
  return Math.min(columns.x, columns.y, columns.z) >= 0 ? columns : undefined;
}

export function readPoints(
  headings: Cell[],
  rows: Cell[][],
  unit: LengthUnit | undefined,
  notes: string[],
): PointOffsets {
  const named = pointColumns(headings);
  const columns = named ?? { x: 0, y: 1, z: 2, knuckle: -1 };
  if (!named && headings.length > 0)
    notes.push('The headings do not name x, y and z, so the columns were taken in that order.');
  if (named && meaningOf(headings[named.x].text) === 'station')
    notes.push('The station column was taken as the position x.');

  const points: OffsetPoint[] = [];
  for (const row of rows) {
    const extra = row.slice(named ? headings.length : 3).find(({ value }) => value !== undefined);
    if (extra) throw cellError(extra, 'is a number in a column with no heading');
    const read = (key: 'x' | 'y' | 'z'): number => {
      const cell: Cell | undefined = row[columns[key]];
      if (cell?.value !== undefined) return cell.value * factorOf(headings[columns[key]], unit);
      if (cell?.text) throw cellError(cell, 'is not a number');
      // x is often written only beside a station's first point.
      if (key === 'x' && points.length > 0) return points[points.length - 1].x;
      throw new InputError(
        `Row ${row[0].row}, column ${cell?.column ?? columns[key] + 1}: ${key} is missing.`,
      );
    };
    points.push({ x: read('x'), y: read('y'), z: read('z'), ...knuckleIn(row[columns.knuckle]) });
  }
  return { kind: 'points', points, symmetry: 'half', fairing: 'fair' };
}

function knuckleIn(cell?: Cell): { knuckle?: boolean } {
  if (!cell?.text) return {};
  if (/^(y|yes|true|1|k|x)$/i.test(cell.text)) return { knuckle: true };
  if (/^(n|no|false|0)$/i.test(cell.text)) return { knuckle: false };
  throw cellError(cell, 'should be yes, no or empty');
}
