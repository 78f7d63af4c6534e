import { NativeSelect } from '@mantine/core';
import type { ReactElement } from 'react';
import { z } from 'zod';
import type { Patch } from '../../shared/model/edit.ts';
import { fields, type FieldInfo } from '../../shared/model/fields.ts';
import { InputError } from '../../shared/model/input-error.ts';
import { validate } from '../../shared/model/project.ts';
import { parseQuantity } from '../../shared/model/quantity.ts';
import { tidy } from '../../shared/numerics/sequences.ts';
import { edit } from '../state/project.ts';
import { Field } from './Field.tsx';

interface FormProps<Value> {
  schema: { shape: { [Key in keyof Value]?: z.ZodType } };
  value: Value;
  keys: (keyof Value & string)[];
  /** Shown in an empty field: what is used in its place. */
  placeholders?: Partial<Record<keyof Value, string>>;
  onChange: (key: string, value: unknown, info: FieldInfo) => Promise<unknown> | undefined;
}

function typedValue(schema: z.ZodType, { unit }: FieldInfo, text: string): unknown {
  if (text.trim() !== '')
    return validate(schema, unit ? tidy(parseQuantity(text, unit)) : text.trim());
  for (const nothing of [null, undefined, ''])
    if (schema.safeParse(nothing).success) return nothing;
  throw new InputError('This needs a value.');
}

/** Fields made from a schema's labels, units and limits. */
export function Form<Value>({
  schema,
  value,
  keys,
  placeholders,
  onChange,
}: FormProps<Value>): ReactElement[] {
  return keys.map((key) => {
    const own = schema.shape[key] ?? z.never();
    const info = fields.get(own instanceof z.ZodOptional ? own.unwrap() : own) ?? { label: key };
    const text = String(value[key] ?? '');
    const placeholder = placeholders?.[key];
    const commit = (typed: string): Promise<unknown> | undefined =>
      onChange(key, typedValue(own, info, typed), info);
    if (!info.options)
      return (
        <Field key={key} info={info} text={text} placeholder={placeholder} onCommit={commit} />
      );
    const options = Object.entries({ ...(placeholder && { '': placeholder }), ...info.options });
    return (
      <div key={key} className="field" title={info.hint}>
        <span>{info.label}</span>
        <NativeSelect
          aria-label={info.label}
          value={text}
          data={options.map(([value, label]) => ({ value, label }))}
          onChange={(event) => void commit(event.target.value)}
        />
      </div>
    );
  });
}

/** A form whose every change is an edit of the project at `path`. */
export function ProjectForm<Value>({
  path,
  ...form
}: Omit<FormProps<Value>, 'onChange'> & { path: Patch['path'] }): ReactElement {
  return (
    <Form
      {...form}
      onChange={(key, value, { label }) =>
        edit(`Change ${label}`, { op: 'replace', path: [...path, key], value })
      }
    />
  );
}
