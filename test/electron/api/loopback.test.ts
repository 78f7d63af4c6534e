import { get } from 'node:http';
import { expect, it } from 'vitest';
import { scratch, serve } from '../../support/program.ts';

it('answers only its own window', async () => {
  const url = new URL((await serve(scratch())).url);
  const status = (path, headers = {}) =>
    new Promise((resolve, reject) =>
      get({ host: url.hostname, port: url.port, path, headers }, (reply) =>
        resolve(reply.resume().statusCode),
      ).on('error', reject),
    );
  expect(url.hostname).toBe('127.0.0.1');
  expect(await status(`/api/start${url.search}`)).toBe(200);
  expect(await status('/api/start')).toBe(401);
  expect(await status('/?token=wrong')).toBe(401);
  expect(await status(`/api/start${url.search}`, { host: 'other.invalid' })).toBe(403);
  expect(await status(`/api/start${url.search}`, { origin: 'http://other.invalid' })).toBe(403);
  expect(await status(`/..%2F..%2Fpackage.json${url.search}`)).toBe(404);
});
