import { hc } from 'hono/client';
import type { Api } from '../../electron/api/handler.ts';

/** A refusal becomes an error with the handler's message, so that callers see only successes. */
async function send(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const response = await fetch(input, init).catch(() => {
    throw new Error(
      'Garboard is no longer running. Start it again; every accepted edit was saved.',
    );
  });
  if (response.ok) return response;
  const isJson = response.headers.get('Content-Type')?.includes('json');
  throw new Error(isJson ? (await response.json()).error : await response.text());
}

export const api = hc<Api>('/api', { fetch: send });

export type Reply<Data> = Promise<{ json: () => Promise<Data> }>;

export async function dataOf<Data>(reply: Reply<Data>): Promise<Data> {
  return (await reply).json();
}
