import { basename, extname } from 'node:path';
import { Option, type Command } from 'commander';
import type { z } from 'zod';
import { fields } from '../../shared/model/fields.ts';
import { importOptionsSchema, type ImportOptions } from '../../shared/model/import-options.ts';
import { atPlace, InputError } from '../../shared/model/input-error.ts';
import { parseNumber } from '../../shared/model/list.ts';
import { newProject, validate, validateList } from '../../shared/model/project.ts';
import { importHull } from '../files/import-hull.ts';
import { readProjectJsonFile } from '../files/project-json.ts';
import type { Contents } from '../store/contents.ts';
import { PROJECT_EXTENSION, ProjectFile } from '../store/project-file.ts';

export function numberFlag(
  flag: string,
  schema: z.ZodType<number | null>,
): (text: string) => number | null {
  return (text) => atPlace(`${flag} ${text}`, () => validate(schema, parseNumber(text)));
}

export function listFlag(flag: string, item: z.ZodNumber): (text: string) => string {
  return (text) => {
    atPlace(`${flag} ${text}`, () => validateList(item, text));
    return text;
  };
}

export function withImportFlags(command: Command): Command {
  for (const [name, optional] of Object.entries(importOptionsSchema.shape)) {
    const info = fields.get(optional.unwrap());
    const option = new Option(`--${name} <${name}>`, info?.hint ?? info?.label);
    command.addOption(info?.options ? option.choices(Object.keys(info.options)) : option);
  }
  return command;
}

export function importOptionsIn(flags: ImportOptions): ImportOptions {
  return Object.fromEntries(
    Object.entries(flags).filter(([name]) => name in importOptionsSchema.shape),
  );
}

/** A project or, made into one, a geometry file with the notes from reading it. */
export function readBoat(path: string, flags: ImportOptions): Contents & { notes: string[] } {
  const options = importOptionsIn(flags);
  const extension = extname(path).toLowerCase();
  if (extension === PROJECT_EXTENSION || extension === '.json') {
    const [flag] = Object.keys(options);
    if (flag)
      throw new InputError(
        `${path}: --${flag} is for geometry files. A project is already in metres and in Garboard's axes.`,
      );
    return {
      ...(extension === '.json' ? readProjectJsonFile(path) : ProjectFile.read(path)),
      notes: [],
    };
  }
  const { hull, meshes } = importHull({ path }, options);
  const name = basename(path, extname(path)).slice(0, 200);
  return { project: { ...newProject(name), hull }, meshes, notes: hull.source?.notes ?? [] };
}
