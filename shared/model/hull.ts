import { z } from 'zod';
import { gridOffsetsSchema, pointOffsetsSchema } from './offsets.ts';

/** Triangles are kept beside the project, under the hash of their content. */
const meshShapeSchema = z.strictObject({
  kind: z.literal('mesh'),
  mesh: z.string().regex(/^[0-9a-f]{64}$/),
});

export const hullSchema = z.strictObject({
  shape: z.discriminatedUnion('kind', [pointOffsetsSchema, gridOffsetsSchema, meshShapeSchema]),
  /** The file it came from, and what was guessed and repaired on the way in. */
  source: z.strictObject({ file: z.string(), notes: z.array(z.string()) }).optional(),
});

export type Hull = z.infer<typeof hullSchema>;
