import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { basisOf, type DrawnTable } from '../../shared/hydrostatics/table.ts';
import { InputError } from '../../shared/model/input-error.ts';
import { parseList } from '../../shared/model/list.ts';
import { loadOf, type DrawnStability } from '../../shared/stability/analysis.ts';
import type { ProjectFile } from '../store/project-file.ts';
import { JobControl } from './job-control.ts';
import type { JobInput, JobName, JobResult } from './jobs.ts';
import { WorkerPool } from './pool.ts';

const keyOf = (value: unknown): string =>
  createHash('sha256')
    .update(JSON.stringify(value ?? null))
    .digest('hex');

interface PreparedHull {
  key: string;
  control: JobControl;
  prepared: Promise<JobResult<'body'>>;
}

/** A project's results, computed in the pool and kept by a hash of what they depend on. */
export class Calculator {
  readonly pool = new WorkerPool();
  readonly #results = new LRUCache<string, object>({ max: 100 });
  #hull?: PreparedHull;

  /** Every job waits on this one preparation, which only a change of hull cancels. */
  hull(file: ProjectFile): PreparedHull {
    const { hull } = file.project;
    const key = keyOf(hull?.shape);
    if (this.#hull?.key === key) return this.#hull;
    this.#hull?.control.cancel();
    const control = new JobControl();
    const prepared = this.pool.run('body', { hull, meshes: file.contents().meshes }, control);
    const started = (this.#hull = { key, control, prepared });
    prepared.catch((error: unknown) => {
      if (!(error instanceof InputError) && this.#hull === started) this.#hull = undefined;
    });
    return started;
  }

  async hydrostatics(file: ProjectFile, control: JobControl): Promise<DrawnTable> {
    const { boat, hydrostatics } = file.project;
    const { key, prepared } = this.hull(file);
    const { body } = await prepared;
    return this.#cached('hydrostatics', key, { body, boat, hydrostatics }, control);
  }

  async stability(
    file: ProjectFile,
    conditionId: string,
    control: JobControl,
  ): Promise<DrawnStability> {
    const { boat, conditions, gz } = file.project;
    const condition = conditions.find(({ id }) => id === conditionId);
    if (!condition) throw new InputError('That condition is no longer in the project.');
    const load = loadOf(condition);
    const { key, prepared } = this.hull(file);
    const { body } = await prepared;
    const input = {
      body,
      basis: basisOf(boat, body.bounds),
      load,
      heels: parseList(gz.heels),
      fixedTrim: gz.fixedTrim,
    };
    return this.#cached('stability', key, input, control);
  }

  async #cached<Name extends Extract<JobName, 'hydrostatics' | 'stability'>>(
    name: Name,
    hullKey: string,
    input: JobInput<Name>,
    control: JobControl,
  ): Promise<JobResult<Name>> {
    const key = keyOf([name, { ...input, body: hullKey }]);
    const result =
      (this.#results.get(key) as JobResult<Name> | undefined) ??
      (await this.pool.run(name, input, control));
    this.#results.set(key, result);
    return result;
  }
}
