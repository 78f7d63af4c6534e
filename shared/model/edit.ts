import { z } from 'zod';

/** One step of an edit, in the manner of JSON Patch. In a list, `add` inserts. */
export const patchSchema = z.strictObject({
  op: z.enum(['add', 'replace', 'remove']),
  path: z.array(z.union([z.string(), z.number().int().nonnegative()])).min(1),
  value: z.unknown().optional(),
});

/** What one Undo takes back. */
export const editSchema = z.strictObject({
  label: z.string().max(300),
  patches: z.array(patchSchema),
});

export type Patch = z.infer<typeof patchSchema>;
export type Edit = z.infer<typeof editSchema>;
