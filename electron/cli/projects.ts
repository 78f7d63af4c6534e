import { basename } from 'node:path';
import type { Command } from 'commander';
import { surfaceOf } from '../../shared/geometry/surface.ts';
import type { ImportOptions } from '../../shared/model/import-options.ts';
import { atPlace, InputError } from '../../shared/model/input-error.ts';
import { newProject } from '../../shared/model/project.ts';
import { toText, tableOf } from '../../shared/reports/table.ts';
import { exportProject } from '../files/export.ts';
import { readProjectJsonFile } from '../files/project-json.ts';
import { listSamples, readSample } from '../files/samples.ts';
import type { Contents } from '../store/contents.ts';
import { PROJECT_EXTENSION, ProjectFile } from '../store/project-file.ts';
import { readBoat, withImportFlags } from './input.ts';
import { print, type OutputFlags } from './output.ts';

interface NewFlags extends ImportOptions, OutputFlags {
  sample?: string;
  hull?: string;
  from?: string;
  force?: boolean;
}

function startingPoint(path: string, flags: NewFlags): Contents & { notes?: string[] } {
  const { sample, hull, from } = flags;
  if ([sample, hull, from].filter((flag) => flag !== undefined).length > 1)
    throw new InputError('Give only one of --sample, --hull and --from.');
  if (sample !== undefined) return readSample(sample);
  if (from !== undefined) return readProjectJsonFile(from);
  if (hull === undefined)
    return { project: newProject(basename(path, PROJECT_EXTENSION)), meshes: new Map() };
  const boat = readBoat(hull, flags);
  const { notes } = atPlace(hull, () => surfaceOf(boat.project.hull, boat.meshes));
  return { ...boat, notes: [...boat.notes, ...notes] };
}

export function addProjectCommands(program: Command): void {
  program
    .command('samples')
    .description('list the sample boats')
    .action((flags: OutputFlags) => {
      const samples = listSamples();
      print(flags, { samples }, [], () =>
        toText(tableOf('Samples', { name: { label: 'Name' }, title: { label: 'Boat' } }, samples)),
      );
    });

  withImportFlags(program.command('new'))
    .description('make a project')
    .argument('<project>', `the ${PROJECT_EXTENSION} file to write`)
    .option('--sample <name>', 'from a sample boat')
    .option('--hull <file>', 'from a table of offsets or an STL file')
    .option('--from <json>', 'from a project exported as JSON')
    .option('--force', 'replace the file if it exists')
    .action((path: string, flags: NewFlags) => {
      const contents = startingPoint(path, flags);
      ProjectFile.write(path, contents, flags.force);
      print(flags, { path }, contents.notes ?? [], () => `Wrote ${path}`);
    });

  withImportFlags(program.command('export'))
    .description('write a project as JSON, its hull as STL, or its offsets as CSV')
    .argument('<project>')
    .requiredOption('-o, --output <file>', 'ending in .json, .stl or .csv')
    .action((path: string, flags: ImportOptions & OutputFlags & { output: string }) => {
      const boat = readBoat(path, flags);
      exportProject(boat, flags.output);
      print(flags, { path: flags.output }, boat.notes, () => `Wrote ${flags.output}`);
    });
}
