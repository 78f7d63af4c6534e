import type { MiddlewareHandler } from 'hono';
import { validator } from 'hono/validator';
import type { z } from 'zod';
import { validate } from '../../shared/model/project.ts';

type Checked<Schema extends z.ZodType> = MiddlewareHandler<
  object,
  string,
  { in: { json: z.input<Schema> }; out: { json: z.output<Schema> } }
>;

/** Checks a request's JSON, and gives its type to the route and to the client. */
export function body<Schema extends z.ZodType>(schema: Schema): Checked<Schema> {
  return validator('json', (value) => validate(schema, value)) as Checked<Schema>;
}
