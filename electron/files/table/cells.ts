import Papa from 'papaparse';
import type { ImportOptions } from '../../../shared/model/import-options.ts';
import { InputError } from '../../../shared/model/input-error.ts';

export interface Cell {
  text: string;
  /** Set if the text is a number and nothing else. */
  value?: number;
  /** Counted from 1, as in the file. */
  row: number;
  column: number;
}

export function cellError({ row, column, text }: Cell, cause: string): InputError {
  return new InputError(`Row ${row}, column ${column}: "${text.slice(0, 40)}" ${cause}.`);
}

/** Empty, or one of the marks that people put for no value. */
export const isBlank = (cell?: Cell): boolean => !cell || /^(|-+|x|n\/?a)$/i.test(cell.text);

/** A spreadsheet's errors, such as #DIV/0! and #N/A, begin like a comment but are bad cells. */
const COMMENT = /^\s*"?(#(?![A-Z/0]+[!?]|N\/A|#{2,}\s*[,;\t])|\/\/)/;

const NUMBER = /^[+-]?(\d[\d.,]*|[.,]\d+)(e[+-]?\d+)?$/i;

/** Takes out the spaces and apostrophes that group thousands. */
const ungrouped = (text: string): string => text.replace(/(?<=\d)[ '’](?=\d{3}(\D|$))/g, '');

function split(text: string, delimiter: string): string[][] {
  if (delimiter === ' ') return text.split('\n').map((line) => line.trim().split(/\s+/));
  // Line by line, so that a stray inch mark in a title cannot swallow the rows after it.
  return text
    .split('\n')
    .map((line) =>
      line.includes('"')
        ? Papa.parse<string[]>(line, { delimiter }).data[0]
        : line.split(delimiter),
    );
}

/** The separator that leaves the most numbers in rows of several. */
function delimiterOf(text: string): string {
  const sample = text.split('\n', 300).join('\n');
  const candidates = ['\t', ';', '|', ',', ' '];
  const numeric = (rows: string[][]): number[] =>
    rows.map((row) => row.filter((cell) => NUMBER.test(ungrouped(cell.trim()))).length);
  const scores = candidates.map((delimiter) => {
    const rows = split(sample, delimiter);
    // Splitting decimal commas, or leaving them behind, leaves cells that hold other separators.
    const clean = rows.filter(
      (row) =>
        !row.some((cell) =>
          delimiter === ' ' ? /,$/.test(cell) : /\d[\t;| ]+-?\d/.test(ungrouped(cell.trim())),
        ),
    );
    return numeric(clean).filter((count) => count >= 2).length;
  });
  return candidates[scores.indexOf(Math.max(...scores))];
}

function decimalMarkOf(numbers: Cell[], delimiter: string): 'point' | 'comma' {
  // One mark before exactly three digits may group thousands; anywhere else it is a decimal mark.
  const mayGroup = (text: string): boolean => /^[+-]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$/.test(text);
  const marked = numbers.filter(({ text }) => /[.,]/.test(text));
  const sure = marked.map(({ text }) => text).filter((text) => !mayGroup(text));
  const commas = sure.filter((text) => text.lastIndexOf(',') > text.lastIndexOf('.')).length;
  if (sure.length > 0) return commas > sure.length / 2 ? 'comma' : 'point';
  const doubtful = marked.find(({ text }) => text.includes(',') || delimiter === ';');
  if (!doubtful) return 'point';
  throw cellError(doubtful, 'may be a decimal or thousands. Choose the decimal mark (--decimal)');
}

/** The rows of delimited or aligned text that hold anything, comments among them. */
export function readCells(source: string, { decimal }: ImportOptions): Cell[][] {
  const text = source
    .normalize('NFKC')
    .replace(/\r*\n|\r/g, '\n')
    .replace(/[−–—]/g, '-')
    .replace(/\p{Cf}|(?![\t\n])\p{Cc}/gu, '');
  const delimiter = /^"?sep=(.)/i.exec(text)?.[1] ?? delimiterOf(text);
  const lines = text.split('\n');
  const rows = split(text, delimiter)
    .map((cells, r) =>
      (COMMENT.test(lines[r]) ? [lines[r]] : cells).map((cell, c): Cell => ({
        text: ungrouped(cell.trim().replace(/^"(.*)"$/, '$1')),
        row: r + 1,
        column: c + 1,
      })),
    )
    .filter((cells) => cells.some((cell) => cell.text !== ''));

  const numbers = rows.flat().filter((cell) => NUMBER.test(cell.text));
  const [mark, group] =
    (decimal ?? decimalMarkOf(numbers, delimiter)) === 'comma' ? [',', '.'] : ['.', ','];
  const grouped = new RegExp(`^[+-]?[1-9]\\d{0,2}([${group}]\\d{3})+([${mark}]\\d*)?$`);
  for (const cell of numbers) {
    if (cell.text.includes(group) && !grouped.test(cell.text)) continue;
    const value = Number(cell.text.replaceAll(group, '').replace(mark, '.'));
    if (Number.isFinite(value)) cell.value = value;
  }
  return rows;
}
