import type { Point } from '../../shared/geometry/vector.ts';
import { atPlace, InputError } from '../../shared/model/input-error.ts';
import type { GridOffsets, Offsets, PointOffsets } from '../../shared/model/offsets.ts';
import { parseQuantity } from '../../shared/model/quantity.ts';
import { tidy } from '../../shared/numerics/sequences.ts';
import { offsetsTable } from '../../shared/reports/offsets-table.ts';
import { headingOf, type Value } from '../../shared/reports/table.ts';
import type { CellPlace } from '../kit/SheetGrid.tsx';

// Offsets as a sheet of cells. A table of half-breadths has its heights in the first row and its
// stations in the first column, as it would in a spreadsheet. Changes are made in place.

/** Millimetres at least, and every digit that was entered. */
function textOf(value: Value): string {
  if (typeof value !== 'number') return value ?? '';
  return Number(value.toFixed(3)) === value ? value.toFixed(3) : String(value);
}

export function sheetOf(offsets: Offsets): { headings: string[]; rows: string[][] } {
  const { columns, rows } = offsetsTable(offsets);
  if (offsets.kind === 'points')
    return { headings: columns.map(headingOf), rows: rows.map((row) => row.map(textOf)) };
  return {
    headings: ['x (m)', ...offsets.waterlines.map((_, i) => `WL ${i + 1}`)],
    rows: [['z (m)', ...offsets.waterlines], ...rows].map((row) => row.map(textOf)),
  };
}

function length(text: string): number {
  if (text.trim() === '') throw new InputError('This needs a value.');
  return tidy(parseQuantity(text, 'm'));
}

function enterPoint({ points }: PointOffsets, { row, column }: CellPlace, text: string): void {
  if (row === points.length) points.push({ x: NaN, y: NaN, z: NaN });
  const key = (['x', 'y', 'z'] as const).at(column);
  if (key) points[row][key] = length(text);
  else if (column === 3 && /^(y|yes|n|no)$/i.test(text.trim()))
    points[row].knuckle = /y/i.test(text);
  else if (text.trim() !== '')
    throw new InputError(
      column === 3 ? 'Type yes or no, or leave it empty.' : 'The table has only four columns.',
    );
  else if (column === 3) delete points[row].knuckle;
}

function enterHalfBreadth(
  { stations, waterlines, halfBreadths }: GridOffsets,
  { row, column }: CellPlace,
  text: string,
): void {
  if (row > stations.length) {
    stations.push(NaN);
    halfBreadths.push(waterlines.map(() => null));
  }
  if (column > waterlines.length) {
    waterlines.push(NaN);
    halfBreadths.forEach((values) => values.push(null));
  }
  if (row > 0 && column > 0) {
    const value = /^[-x]?$/i.test(text.trim()) ? null : length(text);
    if (value !== null && value < 0) throw new InputError('A half-breadth cannot be negative.');
    halfBreadths[row - 1][column - 1] = value;
  } else if (row > 0) stations[row - 1] = length(text);
  else if (column > 0) waterlines[column - 1] = length(text);
}

/** A block that runs past the last row or waterline adds more. */
export function enterBlock(offsets: Offsets, corner: CellPlace, block: string[][]): void {
  block
    .filter((cells) => block.length === 1 || cells.some((text) => text.trim() !== ''))
    .forEach((cells, r) =>
      cells.forEach((text, c) => {
        const place = { row: corner.row + r, column: corner.column + c };
        atPlace(`Row ${place.row + 1}, column ${place.column + 1}`, () =>
          offsets.kind === 'points'
            ? enterPoint(offsets, place, text)
            : enterHalfBreadth(offsets, place, text),
        );
      }),
    );
  const positions =
    offsets.kind === 'points'
      ? offsets.points.flatMap(({ x, y, z }) => [x, y, z])
      : [...offsets.stations, ...offsets.waterlines];
  if (positions.some(Number.isNaN))
    throw new InputError(
      'The block runs past the table, and does not give the new rows or columns their positions.',
    );
}

/** Halfway to the next value, or one step beyond the last. */
function positionAfter(values: number[], index: number): number {
  const here = values[index] ?? 0;
  return tidy(
    index + 1 < values.length
      ? (here + values[index + 1]) / 2
      : 2 * here - (values[index - 1] ?? here - 1),
  );
}

/** Halfway to the next row, so that the hull keeps its shape until the row is edited. */
export function insertRow(offsets: Offsets, row: number): void {
  const mean = (a: number, b = a): number => tidy((a + b) / 2);
  if (offsets.kind === 'points') {
    const { x, y, z } = offsets.points[row] ?? { x: 0, y: 0, z: 0 };
    const next = offsets.points[row + 1]?.x === x ? offsets.points[row + 1] : undefined;
    offsets.points.splice(row + 1, 0, { x, y: mean(y, next?.y), z: mean(z, next?.z) });
    return;
  }
  const { stations, waterlines, halfBreadths } = offsets;
  const index = Math.max(0, row - 1);
  stations.splice(index + 1, 0, positionAfter(stations, index));
  // An empty station is passed over by the lofting.
  halfBreadths.splice(
    index + 1,
    0,
    waterlines.map(() => null),
  );
}

export function deleteRows(offsets: Offsets, rows: number[]): void {
  for (const row of rows.toSorted((a, b) => b - a)) {
    if (offsets.kind === 'points') offsets.points.splice(row, 1);
    else if (row > 0)
      [offsets.stations, offsets.halfBreadths].forEach((list) => list.splice(row - 1, 1));
  }
}

export function insertWaterline({ waterlines, halfBreadths }: GridOffsets, column: number): void {
  const index = Math.max(0, column - 1);
  waterlines.splice(index + 1, 0, positionAfter(waterlines, index));
  halfBreadths.forEach((values) => values.splice(index + 1, 0, null));
}

export function deleteWaterline({ waterlines, halfBreadths }: GridOffsets, column: number): void {
  if (column > 0) [waterlines, ...halfBreadths].forEach((values) => values.splice(column - 1, 1));
}

/** The offset that a cell belongs to, on the starboard side, which the set views show. */
export function offsetAt(offsets: Offsets, { row, column }: CellPlace): Point | undefined {
  if (offsets.kind === 'points') {
    const point = offsets.points.at(row);
    return point && { ...point, y: offsets.symmetry === 'half' ? -Math.abs(point.y) : point.y };
  }
  const y = offsets.halfBreadths[row - 1]?.[column - 1];
  return typeof y === 'number'
    ? { x: offsets.stations[row - 1], y: -y, z: offsets.waterlines[column - 1] }
    : undefined;
}
