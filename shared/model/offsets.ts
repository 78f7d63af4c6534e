import { z } from 'zod';
import { choice, coordinate, field, metres } from './fields.ts';
import { LIMITS } from './limits.ts';

export const offsetPointSchema = z.strictObject({
  x: coordinate('x'),
  y: coordinate('y'),
  z: coordinate('z'),
  knuckle: field(z.boolean().optional(), {
    label: 'Knuckle',
    hint: 'Yes for a chine or knuckle, no for a fair point. Left empty, it is found from the shape.',
  }),
});

const fairing = choice(
  'Between offsets',
  { fair: 'Fair curves', straight: 'Straight lines' },
  'Fair curves keep chines and knuckles sharp.',
);

/** Points in order along each section. Those with one x make a station. */
export const pointOffsetsSchema = z.strictObject({
  kind: z.literal('points'),
  points: z.array(offsetPointSchema).max(LIMITS.offsetPoints),
  symmetry: choice('Sections', { half: 'Half, mirrored', whole: 'Whole' }),
  fairing,
});

/** `halfBreadths[station][waterline]`, null where the hull has none. Either axis in any order. */
export const gridOffsetsSchema = z
  .strictObject({
    kind: z.literal('grid'),
    stations: z.array(metres).max(LIMITS.stations),
    waterlines: z.array(metres).max(LIMITS.stations),
    halfBreadths: z.array(z.array(metres.nonnegative().nullable())),
    fairing,
  })
  .refine(
    ({ stations, waterlines, halfBreadths }) =>
      halfBreadths.length === stations.length &&
      halfBreadths.every((row) => row.length === waterlines.length),
    'needs one cell for each station and waterline',
  );

export type OffsetPoint = z.infer<typeof offsetPointSchema>;
export type PointOffsets = z.infer<typeof pointOffsetsSchema>;
export type GridOffsets = z.infer<typeof gridOffsetsSchema>;
export type Offsets = PointOffsets | GridOffsets;
