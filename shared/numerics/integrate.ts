import type { Curve } from './search.ts';

/** Adaptive Simpson's rule over each interval of `knots`. `tolerance` is per unit of x. */
export function integrate(f: Curve, knots: number[], tolerance: number): number {
  function refine(a: number, b: number, fa: number, fm: number, fb: number, depth: number): number {
    const [left, right] = [f((3 * a + b) / 4), f((a + 3 * b) / 4)];
    const coarse = (fa + 4 * fm + fb) / 6;
    const fine = (fa + 4 * left + 2 * fm + 4 * right + fb) / 12;
    if (depth === 0 || !(Math.abs(fine - coarse) > 15 * tolerance)) {
      return (b - a) * (fine + (fine - coarse) / 15);
    }
    const middle = (a + b) / 2;
    return refine(a, middle, fa, left, fm, depth - 1) + refine(middle, b, fm, right, fb, depth - 1);
  }
  let sum = 0;
  for (let i = 1; i < knots.length; i++) {
    const [a, b] = [knots[i - 1], knots[i]];
    sum += refine(a, b, f(a), f((a + b) / 2), f(b), 12);
  }
  return sum;
}
