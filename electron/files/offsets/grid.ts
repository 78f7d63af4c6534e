import type { ImportOptions } from '../../../shared/model/import-options.ts';
import { InputError } from '../../../shared/model/input-error.ts';
import type { GridOffsets } from '../../../shared/model/offsets.ts';
import type { LengthUnit } from '../../../shared/model/units.ts';
import { cellError, isBlank, type Cell } from '../table/cells.ts';
import { factorOf, meaningOf, positionIn } from './headings.ts';

/** A hull is at least this many times as long as it is deep, if that is to tell the two apart. */
const SLENDERNESS = 1.5;

const spanOf = (values: number[]): number => Math.max(...values) - Math.min(...values);

function position(cell: Cell, unit: LengthUnit | undefined): number {
  const value = positionIn(cell);
  if (value === undefined) throw cellError(cell, 'is not the position of a station or waterline');
  return value * factorOf(cell, unit);
}

function halfBreadth(cell?: Cell): number | null {
  if (!cell || isBlank(cell)) return null;
  if (cell.value === undefined) throw cellError(cell, 'is not a number');
  if (cell.value < 0) throw cellError(cell, 'is negative, which a half-breadth cannot be');
  return cell.value;
}

/** Half-breadths, with positions along the first row and down the first column. */
export function readGrid(
  [header, ...rows]: Cell[][],
  unit: LengthUnit | undefined,
  { layout }: ImportOptions,
  notes: string[],
): GridOffsets {
  // Aligned text has no cell for an empty corner.
  const hasCorner =
    header[0].value === undefined ||
    (rows.some((row) => row.length <= header.length) &&
      !rows.some((row) => row.length > header.length));
  const headings = header.slice(
    Number(hasCorner),
    header.findLastIndex(({ text }) => text !== '') + 1,
  );
  const across = headings.map((cell) => position(cell, unit));
  const down = rows.map(
    ([cell]) =>
      position(cell, unit) *
      (hasCorner && cell.value !== undefined ? factorOf(header[0], unit) : 1),
  );
  const cells = rows.map((row) => {
    const extra = row.slice(across.length + 1).find((cell) => !isBlank(cell));
    if (extra) throw cellError(extra, 'stands in a column with no heading');
    if (row.length <= across.length) {
      throw new InputError(
        `Row ${row[0].row} has ${row.length - 1} of ${across.length} half-breadths. Mark those that have no value with a dash.`,
      );
    }
    return across.map((_, i) => halfBreadth(row[i + 1]));
  });

  const stationsDown = layout
    ? layout === 'stations-down'
    : areStationsDown(header[0].text, down, across);
  if (!layout)
    notes.push(
      `The table was read with x ${stationsDown ? 'down the first column and z along' : 'along the header row and z down'} the ${stationsDown ? 'header row' : 'first column'}.`,
    );
  return stationsDown
    ? { kind: 'grid', stations: down, waterlines: across, halfBreadths: cells, fairing: 'fair' }
    : {
        kind: 'grid',
        stations: across,
        waterlines: down,
        halfBreadths: across.map((_, i) => cells.map((row) => row[i])),
        fairing: 'fair',
      };
}

function areStationsDown(corner: string, down: number[], across: number[]): boolean {
  if (spanOf(down) >= SLENDERNESS * spanOf(across)) return true;
  if (spanOf(across) >= SLENDERNESS * spanOf(down)) return false;
  const meaning = meaningOf(corner.split(/[\\/]/)[0]);
  if (meaning === 'x' || meaning === 'station' || meaning === 'z') return meaning !== 'z';
  throw new InputError(
    'The stations may run down the table or across it. Choose the layout (--layout).',
  );
}
