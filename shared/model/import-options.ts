import { z } from 'zod';
import { choice, dimension, field } from './fields.ts';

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
    scale: field(z.number().positive().max(1e6), {
      label: 'Scale',
      unit: '',
      hint: 'Multiplies every length: 8 for a model measured at 1:8.',
    }),
    axes: field(z.string().max(40), {
      label: 'Axes',
      hint: "The file's axes that point forward, to port and up, as in x,y,z or -x,-y,z.",
    }),
    symmetry: choice('Half or whole', { half: 'Half: mirror it', whole: 'Whole: as it is' }),
    layers: field(z.array(z.string()), { label: 'Layers', hint: 'The layers that make the hull.' }),

    // Tables of offsets.
    sheet: field(z.string(), { label: 'Sheet', hint: 'The worksheet that holds the offsets.' }),
    layout: choice('Table layout', {
      points: 'Points: x, y, z',
      'stations-down': 'Half-breadths, stations down',
      'stations-across': 'Half-breadths, stations across',
      lines: 'Heights and half-breadths of lines',
    }),
    columns: field(z.string().max(200), {
      label: 'Columns',
      hint: 'The meaning of each column of a point list, as in station,x,z,y. A dash skips one.',
    }),
    decimal: choice('Decimal mark', { point: 'Point', comma: 'Comma' }),
    encoding: field(z.string().max(40), {
      label: 'Encoding',
      hint: 'Such as utf-8 or windows-1251.',
    }),
    stationsFrom: choice('Stations run from', { stern: 'The stern', bow: 'The bow' }),
    stationSpacing: field(z.number().positive(), {
      label: 'Station spacing',
      unit: '',
      hint: "For stations given as numbers; in the file's units.",
    }),
    heights: choice('Heights are measured', { up: 'Up', down: 'Down' }),

    // Tables given as fractions of the main dimensions.
    length: dimension('Length', 'Between perpendiculars, for a table of fractions.'),
    beam: dimension('Beam', 'For a table of fractions.'),
    depth: dimension('Reference height', 'The height of waterline 1.0 in a table of fractions.'),
  })
  .partial();

export type ImportOptions = z.infer<typeof importOptionsSchema>;

/** A file that cannot be read until the user has chosen the named options. */
export class ImportQuestion extends Error {
  override name = 'InputError';
  readonly options: (keyof ImportOptions)[];

  constructor(message: string, options: (keyof ImportOptions)[]) {
    super(message);
    this.options = options;
  }
}
