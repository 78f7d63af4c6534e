import { z } from 'zod';
import { choice, field } from './fields.ts';

/**
 * What a user can tell Garboard about a geometry file: the fields of the import dialog and the
 * flags of the command line. Whatever is left out is read from the file, or guessed and reported.
 */
export const importOptionsSchema = z
  .strictObject({
    units: choice('Units', {
      m: 'Metres',
      cm: 'Centimetres',
      mm: 'Millimetres',
      ft: 'Feet',
      in: 'Inches',
    }),
    axes: field(z.string().max(40), {
      label: 'Axes',
      hint: "The file's axes that point forward, to port and up, as in x,y,z or -x,-y,z.",
    }),
    layout: choice('Table layout', {
      points: 'Points: x, y, z',
      'stations-down': 'Half-breadths, stations down',
      'stations-across': 'Half-breadths, stations across',
    }),
    decimal: choice('Decimal mark', { point: 'Point', comma: 'Comma' }),
  })
  .partial();

export type ImportOptions = z.infer<typeof importOptionsSchema>;
