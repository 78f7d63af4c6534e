import { useEffect, useEffectEvent, useState } from 'react';
import { create } from 'zustand';
import { messageOf } from '../../shared/model/input-error.ts';
import { api, dataOf, type Reply } from './api.ts';

const POLL_MS = 200;

/** The share done of each job that has run long enough to be worth showing. */
export const useProgress = create<Record<string, number>>(() => ({}));

export function cancelJob(job: string): void {
  // If the handler has gone, the job's own request reports it.
  api.jobs.cancel.$post({ json: { job } }).catch(() => undefined);
}

export async function runJob<Result>(
  request: (job: string) => Promise<Result>,
  job: string = crypto.randomUUID(),
): Promise<Result> {
  let running = true;
  const poll = setInterval(() => {
    dataOf(api.jobs.progress.$post({ json: { job } })).then(
      ({ done }) => running && useProgress.setState({ [job]: done ?? 0 }),
      () => undefined,
    );
  }, POLL_MS);
  try {
    return await request(job);
  } finally {
    running = false;
    clearInterval(poll);
    useProgress.setState(
      (jobs) => Object.fromEntries(Object.entries(jobs).filter(([id]) => id !== job)),
      true,
    );
  }
}

export interface Job<Data> {
  /** While `pending`, the result for the earlier inputs. */
  data?: Data;
  error?: string;
  pending: boolean;
  retry: () => void;
}

/** Runs a job whenever its inputs change, and cancels the one that they made stale. Null runs none. */
export function useJob<Data>(
  inputs: unknown[] | null,
  request: (job: string) => Reply<Data>,
): Job<Data> {
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{ key?: string; data?: Data; error?: string }>({});
  const key = inputs && JSON.stringify([attempt, inputs]);
  const send = useEffectEvent((job: string) => runJob(() => dataOf(request(job)), job));

  useEffect(() => {
    if (key === null) return undefined;
    const job = crypto.randomUUID();
    let awaited = true;
    send(job)
      .then(
        (data) => ({ data }),
        (error: unknown) => ({ error: messageOf(error) }),
      )
      .then((outcome) => {
        if (awaited) setLast({ key, ...outcome });
        awaited = false;
      });
    return () => {
      if (awaited) cancelJob(job);
      awaited = false;
    };
  }, [key]);

  const retry = (): void => setAttempt(attempt + 1);
  if (key === null) return { pending: false, retry };
  return last.key === key
    ? { ...last, pending: false, retry }
    : { data: last.data, pending: true, retry };
}
