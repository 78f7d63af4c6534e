import { InputError } from '../model/input-error.ts';
import type { Vec3 } from './vector.ts';

/** The map into Garboard's axes, from the file's axes that point forward, to port and up. */
export function parseAxes(text: string): (point: Vec3) => Vec3 {
  const compact = text.toLowerCase().replace(/[\s,]/g, '');
  const terms = /^([+-]?[xyz]){3}$/.test(compact) ? (compact.match(/[+-]?[xyz]/g) ?? []) : [];
  const axes = terms.map((term) => 'xyz'.indexOf(term.slice(-1)));
  if (new Set(axes).size !== 3) {
    throw new InputError(
      `Axes "${text}": name the file's axes that point forward, to port and up, as in x,y,z or -x,-y,z.`,
    );
  }
  const signs = terms.map((term) => (term.startsWith('-') ? -1 : 1));
  // Adding zero turns -0 into 0.
  return (point) => [
    signs[0] * point[axes[0]] + 0,
    signs[1] * point[axes[1]] + 0,
    signs[2] * point[axes[2]] + 0,
  ];
}
