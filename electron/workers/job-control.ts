import type { Progress } from '../../shared/hydrostatics/progress.ts';

const CANCELLED = 0;
const DONE = 1;
const WHOLE = 1000;

export class Cancelled extends Error {
  override name = 'Cancelled';
}

/** Progress one way and cancellation the other, through memory that both threads share. */
export class JobControl {
  readonly cells: Int32Array;

  constructor(cells: Int32Array = new Int32Array(new SharedArrayBuffer(8))) {
    this.cells = cells;
  }

  get done(): number {
    return Atomics.load(this.cells, DONE) / WHOLE;
  }

  get cancelled(): boolean {
    return Atomics.load(this.cells, CANCELLED) === 1;
  }

  cancel(): void {
    Atomics.store(this.cells, CANCELLED, 1);
  }

  readonly progress: Progress = (done) => {
    if (this.cancelled) throw new Cancelled('The calculation was cancelled.');
    Atomics.store(this.cells, DONE, done * WHOLE);
  };
}
