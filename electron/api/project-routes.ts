import { Hono } from 'hono';
import { z } from 'zod';
import { editSchema } from '../../shared/model/edit.ts';
import { InputError } from '../../shared/model/input-error.ts';
import { newProject } from '../../shared/model/project.ts';
import { readProjectJsonFile } from '../files/project-json.ts';
import { readSample } from '../files/samples.ts';
import { body } from './body.ts';
import type { Workbench } from './workbench.ts';

const located = z.object({ path: z.string().min(1) });

/** Each route answers with the project as it then stands. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the inferred type is the client's contract
export function projectRoutes(bench: Workbench) {
  const after = (change: () => void): { open: ReturnType<Workbench['state']> } => {
    change();
    return { open: bench.state() };
  };
  /** Two tabs share one workbench: a change meant for one project must not land in another. */
  const fileAt = (path: string): Workbench['file'] => {
    if (bench.file.path !== path)
      throw new InputError('Another project has been opened in another window. Reload this one.');
    return bench.file;
  };
  return new Hono()
    .get('/', (c) => c.json({ open: bench.state() }))
    .post(
      '/new',
      body(z.object({ name: z.string().optional(), sample: z.string().optional() })),
      (c) => {
        const { name = 'New boat', sample } = c.req.valid('json');
        return c.json(
          after(() =>
            bench.create(
              sample ? readSample(sample) : { project: newProject(name), meshes: new Map() },
            ),
          ),
        );
      },
    )
    .post('/open', body(located), (c) => {
      const { path } = c.req.valid('json');
      return c.json(
        after(() =>
          /\.json$/i.test(path) ? bench.create(readProjectJsonFile(path)) : bench.open(path),
        ),
      );
    })
    .post('/save-as', body(located), (c) =>
      c.json(after(() => bench.saveAs(c.req.valid('json').path))),
    )
    .post('/close', (c) => c.json(after(() => bench.close())))
    .post('/edit', body(located.extend({ edit: editSchema })), (c) => {
      const { path, edit } = c.req.valid('json');
      return c.json(after(() => fileAt(path).edit(edit)));
    })
    .post('/travel', body(located.extend({ direction: z.enum(['undo', 'redo']) })), (c) => {
      const { path, direction } = c.req.valid('json');
      return c.json(after(() => fileAt(path).travel(direction)));
    });
}
