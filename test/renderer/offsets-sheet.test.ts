import { expect, it } from 'vitest';
import {
  deleteRows,
  deleteWaterline,
  enterBlock,
  insertRow,
  insertWaterline,
} from '../../renderer/hull/offsets-sheet.ts';
import { pointOffsets } from '../support/offsets.ts';

const grid = () => ({
  kind: 'grid',
  stations: [0, 4],
  waterlines: [0, 1],
  halfBreadths: [
    [1, 2],
    [3, 4],
  ],
  fairing: 'fair',
});

it('grows a table to take a larger block', () => {
  const offsets = grid();
  enterBlock(offsets, { row: 0, column: 0 }, [
    ['', '0', '0,5', '1'],
    ['0', '-', '1', '2'],
    ['3', '1', '2', '3'],
    ['6', '', '1', '500 mm'],
  ]);
  expect(offsets).toMatchObject({
    stations: [0, 3, 6],
    waterlines: [0, 0.5, 1],
    halfBreadths: [
      [null, 1, 2],
      [1, 2, 3],
      [null, 1, 0.5],
    ],
  });
});

it('refuses new rows that have no position', () => {
  expect(() => enterBlock(grid(), { row: 2, column: 1 }, [['1'], ['1']])).toThrow(/positions/);
});

it('inserts and deletes stations and waterlines', () => {
  const offsets = grid();
  insertRow(offsets, 1);
  insertWaterline(offsets, 2);
  expect(offsets).toMatchObject({
    stations: [0, 2, 4],
    waterlines: [0, 1, 2],
    halfBreadths: [
      [1, 2, null],
      [null, null, null],
      [3, 4, null],
    ],
  });
  deleteRows(offsets, [0, 2]);
  deleteWaterline(offsets, 3);
  expect(offsets).toEqual(grid());
});

it('appends pasted points, with their knuckles', () => {
  const offsets = pointOffsets([[0, [[0, 0]]]]);
  enterBlock(offsets, { row: 0, column: 0 }, [['1', '2', '3', 'yes'], [''], ['4', '5', '6', '']]);
  expect(offsets.points).toEqual([
    { x: 1, y: 2, z: 3, knuckle: true },
    { x: 4, y: 5, z: 6 },
  ]);
});
