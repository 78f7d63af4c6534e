import { expect, it } from 'vitest';
import { parseList } from '../../../shared/model/list.ts';
import { parseQuantity } from '../../../shared/model/quantity.ts';

it.each([
  ['3 ft 4 in', 'm', 1.016],
  [`3' 4"`, 'm', 1.016],
  ['-3 ft 4 in', 'm', -1.016],
  ['3 ft 4 1/2 in', 'm', 1.0287],
  ['3 ft 1/2 in', 'm', 0.9271],
  ['1,250', 'm', 1.25],
  ['1 m + 250 mm', 'm', 1.25],
  ['10.5/2 − 0,25', 'm', 5],
  ['2*450 kg', 'kg', 900],
  ['(1,5 + 0,25) t', 'kg', 1750],
  ['5 200', 'kg', 5200],
  ['5,200 t', 'kg', 5200],
  ['100 lb', 'kg', 45.359237],
  ['1.025 t/m³', 'kg/m³', 1025],
  ['1e3', 'kg', 1000],
  ['-2,5°', '°', -2.5],
])('reads %s', (text, unit, value) => {
  expect(parseQuantity(text, unit)).toBeCloseTo(value, 10);
});

it.each([
  ['3 kg', 'm', /not a unit of this field/],
  ['5,200', 'kg', /write 5200 or 5.200/],
  ['2 m * 3 m', 'm', /not in m/],
  ['1/0', 'm', /not a finite/],
  ['(1', 'm', /bracket/],
  ['1.2.3', 'm', /out of place/],
  [`3'-4"`, 'm', /without a dash/],
  ['2 +', 'm', /missing/],
  ['constructor', 'm', /where a number/],
])('refuses %s', (text, unit, cause) => {
  expect(() => parseQuantity(text, unit)).toThrow(cause);
});

it('reads lists and ranges without rounding dust', () => {
  expect(parseList('-0.3:0.3:0.1')).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(parseList('5, 20:0:-10')).toEqual([5, 20, 10, 0]);
});

it.each(['', '1,,2', '0:1', '0:1:0', '0:1:-1', '0:1e9:1', '0x10', 'NaN'])(
  'refuses the list "%s"',
  (text) => {
    expect(() => parseList(text)).toThrow(expect.objectContaining({ name: 'InputError' }));
  },
);
