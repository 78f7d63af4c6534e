/** Told the share of the work done, from 0 to 1. It may throw, which stops the work. */
export type Progress = (done: number) => void;
