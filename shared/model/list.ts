import { tidy } from '../numerics/sequences.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';

export function parseNumber(text: string): number {
  const value = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(value)) throw new InputError(`"${text.trim()}" is not a number.`);
  return value;
}

/** `a,b,c` or `first:last:step`, or several of either between commas. */
export function parseList(text: string): number[] {
  const values: number[] = [];
  for (const item of text.split(',')) {
    const numbers = item.split(':').map(parseNumber);
    if (numbers.length !== 1 && numbers.length !== 3)
      throw new InputError(`"${item}" should be first:last:step.`);
    const [first, last = first, step = 1] = numbers;
    if (step === 0 || (step < 0 && last > first))
      throw new InputError(`The step of "${item}" never reaches its last value.`);
    const count = Math.floor(Math.abs((last - first) / step) + 1e-9) + 1;
    if (values.length + count > LIMITS.listLength)
      throw new InputError(`A list may hold at most ${LIMITS.listLength} values.`);
    const stride = Math.sign(last - first) * Math.abs(step);
    values.push(first);
    for (let i = 1; i < count; i++) values.push(tidy(Number((first + i * stride).toFixed(12))));
  }
  return values;
}
