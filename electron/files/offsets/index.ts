import type { ImportOptions } from '../../../shared/model/import-options.ts';
import { InputError } from '../../../shared/model/input-error.ts';
import { LIMITS } from '../../../shared/model/limits.ts';
import type { Offsets } from '../../../shared/model/offsets.ts';
import type { LengthUnit } from '../../../shared/model/units.ts';
import { cellError, readCells, type Cell } from '../table/cells.ts';
import { decodeText } from '../text.ts';
import { readGrid } from './grid.ts';
import { positionIn, unitsIn } from './headings.ts';
import { pointColumns, readPoints } from './points.ts';

const numbersIn = (row: Cell[]): number => row.filter(({ value }) => value !== undefined).length;

const isData = (row: Cell[]): boolean => {
  const filled = row.filter(({ text }) => !/^(|-+|x)$/i.test(text));
  const positions = filled.filter((cell) => positionIn(cell) !== undefined).length;
  return positions >= 2
    ? positions >= filled.length / 2 - 1
    : row.length > 2 && row[0].value !== undefined && filled.length === 1;
};

/** A table of offsets in the file's own units, and those units if it names them. */
export function readOffsets(
  bytes: Uint8Array,
  options: ImportOptions,
): { offsets: Offsets; units?: LengthUnit; notes: string[] } {
  if (bytes.length > LIMITS.tableBytes)
    throw new InputError(`A table of offsets may be ${LIMITS.tableBytes / 1e6} MB at most.`);
  const text = decodeText(bytes);
  if (text.slice(0, 2000).includes('\0'))
    throw new InputError('This is neither a text table of offsets nor an STL file.');
  const all = withoutMargin(readCells(text, options));
  const [first, last] = [all.findIndex(isData), all.findLastIndex(isData)];
  if (last - first < 2)
    throw new InputError(
      'No table of offsets was found: x, y, z points, or half-breadths by station and waterline.',
    );
  if (last - first > LIMITS.offsetPoints)
    throw new InputError(`A table may hold ${LIMITS.offsetPoints} points at most.`);

  const preamble = all.slice(0, first);
  const headings =
    preamble.findLast(pointColumns) ??
    preamble.slice(-1).find((row) => row.filter((cell) => cell.text).length === 3) ??
    [];
  const rows = all.slice(first, last + 1).filter(isData);
  const damaged = all.slice(Math.max(first - 1, 0), last + 2).find((row) => isDamaged(row, rows));
  if (damaged)
    throw cellError(
      damaged.find(({ value }) => value === undefined) ?? damaged[0],
      'leaves the row without its offsets',
    );

  const isPoints = options.layout
    ? options.layout === 'points'
    : !!pointColumns(headings) || looksLikePoints(rows);
  const declared = [
    ...(isPoints ? headings : rows[0]).flatMap((cell) => unitsIn(cell.text)),
    ...[...preamble, ...all.slice(last + 1)].flatMap((row) =>
      unitsIn(row.map((cell) => cell.text).join(' '), true),
    ),
  ];
  const notes: string[] = [];
  const offsets = isPoints
    ? readPoints(headings, rows, declared[0], notes)
    : readGrid(rows, declared[0], options, notes);
  return { offsets, units: declared[0], notes };
}

/** Three columns in which x repeats. In a grid of two waterlines, each row has an x of its own. */
function looksLikePoints(rows: Cell[][]): boolean {
  const narrow = rows.filter((row) => numbersIn(row) <= 3).length > 0.9 * rows.length;
  const positions = new Set(rows.map(([cell]) => cell.value));
  return narrow && rows[0][0].value !== undefined && positions.size < rows.length - 1;
}

/** A spreadsheet's table need not start in its first column. */
function withoutMargin(rows: Cell[][]): Cell[][] {
  const margin = rows.reduce(
    (least, row) =>
      numbersIn(row) < 2
        ? least
        : Math.min(
            least,
            row.findIndex(({ text }) => text !== ''),
          ),
    Infinity,
  );
  return rows.map((row) =>
    row.slice(0, margin).every(({ text }) => text === '') ? row.slice(margin) : row,
  );
}

/** A row of words is a title or a note, but one that looks like part of the table is not skipped. */
function isDamaged(row: Cell[], table: Cell[][]): boolean {
  if (isData(row) || pointColumns(row)) return false;
  const isFull = row.filter(({ text }) => text !== '').length === table[1].length;
  const startsWithNumber = row[0].value !== undefined && row.length <= table[1].length;
  if (row[0].row < table[0][0].row) return isFull && startsWithNumber;
  return startsWithNumber || (isFull && row.filter(({ text }) => /\d/.test(text)).length > 1);
}
