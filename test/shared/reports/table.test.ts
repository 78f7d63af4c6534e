import { expect, it } from 'vitest';
import { formatValue, toDelimited } from '../../../shared/reports/table.ts';

it('exports every digit, and keeps text from becoming a formula', () => {
  const table = {
    title: '',
    columns: [{ label: 'Name' }, { label: 'GZ', unit: 'm', digits: 1 }],
    rows: [
      ['=1+1', -0.123456],
      ['a, "b"', null],
    ],
  };
  expect(toDelimited(table, ',')).toBe(`Name,GZ (m)\r\n'=1+1,-0.123456\r\n"a, ""b""",\r\n`);
});

it('never shows a negative zero', () => {
  expect([formatValue(-1e-9), formatValue(-0.2, 0), formatValue(-0.02, 2)]).toEqual([
    '0.000',
    '0',
    '-0.02',
  ]);
});
