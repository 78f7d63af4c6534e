import { basename, extname } from 'node:path';
import { Hono } from 'hono';
import { z } from 'zod';
import { triangleCount } from '../../shared/geometry/mesh.ts';
import { importOptionsSchema } from '../../shared/model/import-options.ts';
import { newProject } from '../../shared/model/project.ts';
import { JobControl } from '../workers/job-control.ts';
import { body } from './body.ts';
import type { Workbench } from './workbench.ts';

/** The caller names its job, so that it can ask after it or cancel it while it runs. */
const job = z.object({ job: z.string().max(64) });

const hullImport = job.extend({
  source: z.union([
    z.strictObject({ path: z.string().min(1) }),
    z.strictObject({ text: z.string() }),
  ]),
  options: importOptionsSchema,
});

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the inferred type is the client's contract
export function jobRoutes(bench: Workbench) {
  const { calculator } = bench;
  const running = new Map<string, JobControl>();

  async function tracked<Result>(
    request: { job: string },
    work: (control: JobControl) => Promise<Result>,
  ): Promise<Result> {
    const control = new JobControl();
    running.set(request.job, control);
    try {
      return await work(control);
    } finally {
      running.delete(request.job);
    }
  }

  return new Hono()
    .post('/progress', body(job), (c) =>
      c.json({ done: running.get(c.req.valid('json').job)?.done ?? null }),
    )
    .post('/cancel', body(job), (c) => {
      running.get(c.req.valid('json').job)?.cancel();
      return c.json({});
    })
    .post('/hull', body(job), async (c) => {
      const { body: hull, notes } = await calculator.hull(bench.file).prepared;
      return c.json({
        bounds: hull.bounds,
        volume: hull.volume,
        triangles: triangleCount(hull),
        notes,
      });
    })
    .get('/surface', async (c) => {
      // For drawing: the number of coordinates, then the coordinates and the triangles' corners.
      const { positions, indices, origin } = (await calculator.hull(bench.file).prepared).body;
      const words = new Uint32Array(1 + positions.length + indices.length);
      words[0] = positions.length;
      new Float32Array(words.buffer, 4).set(positions.map((value, i) => value + origin[i % 3]));
      words.set(indices, 1 + positions.length);
      return c.body(words.buffer, 200, { 'Content-Type': 'application/octet-stream' });
    })
    .post('/hydrostatics', body(job), async (c) =>
      c.json(
        await tracked(c.req.valid('json'), (control) =>
          calculator.hydrostatics(bench.file, control),
        ),
      ),
    )
    .post('/stability', body(job.extend({ condition: z.string() })), async (c) => {
      const request = c.req.valid('json');
      return c.json(
        await tracked(request, (control) =>
          calculator.stability(bench.file, request.condition, control),
        ),
      );
    })
    .post('/preview', body(hullImport), async (c) => {
      const request = c.req.valid('json');
      const { bounds, volume, units, notes } = await tracked(request, (control) =>
        calculator.pool.run('import', request, control),
      );
      return c.json({ bounds, volume, units, notes });
    })
    .post('/import', body(hullImport), async (c) => {
      const request = c.req.valid('json');
      const file = bench.state() && bench.file;
      const { hull, meshes } = await tracked(request, (control) =>
        calculator.pool.run('import', request, control),
      );
      const name = hull.source?.file ?? 'hull';
      if (file)
        file.edit(
          { label: `Import ${name}`, patches: [{ op: 'replace', path: ['hull'], value: hull }] },
          meshes,
        );
      else
        bench.create({
          project: { ...newProject(basename(name, extname(name)).slice(0, 200)), hull },
          meshes,
        });
      return c.json({ open: bench.state() });
    })
    .post('/export', body(job.extend({ path: z.string().min(1) })), async (c) => {
      const request = c.req.valid('json');
      await tracked(request, (control) =>
        calculator.pool.run(
          'export',
          { contents: bench.file.contents(), path: request.path },
          control,
        ),
      );
      return c.json({});
    });
}
