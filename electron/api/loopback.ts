import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { parse } from 'hono/utils/cookie';
import { InputError } from '../../shared/model/input-error.ts';
import type { Handler } from './handler.ts';

const HOST = '127.0.0.1';

export interface Loopback {
  /** With the token: whoever has it can use this Garboard. */
  url: string;
  close: () => void;
}

/** Serves the handler to a browser on this machine. Port 0 takes any that is free. */
export async function serveLoopback(handler: Handler, port: number): Promise<Loopback> {
  const token = randomBytes(24).toString('hex');
  const server = createServer().listen(port, HOST);
  await once(server, 'listening').catch((error: Error) => {
    throw new InputError(`Port ${port} cannot be used: ${error.message}.`);
  });
  const bound = (server.address() as AddressInfo).port;
  server.on('request', getRequestListener(guarded(handler, bound, token)));
  return {
    url: `http://${HOST}:${bound}/?token=${token}`,
    close: () => server.close().closeAllConnections(),
  };
}

function guarded(handler: Handler, port: number, token: string): Handler {
  const host = `${HOST}:${port}`;
  const cookie = `garboard-${port}`;
  const expected = Buffer.from(token);
  const isToken = (given?: string | null): boolean => {
    const bytes = Buffer.from(given ?? '');
    return bytes.length === expected.length && timingSafeEqual(bytes, expected);
  };
  return async (request) => {
    const { headers } = request;
    // The Host check stops a site whose name has been pointed at this machine.
    if (headers.get('host') !== host || ![null, `http://${host}`].includes(headers.get('origin'))) {
      return new Response('Garboard answers only its own window.', { status: 403 });
    }
    if (isToken(new URL(request.url).searchParams.get('token'))) {
      const response = await handler(request);
      response.headers.append(
        'Set-Cookie',
        `${cookie}=${token}; Path=/; HttpOnly; SameSite=Strict`,
      );
      return response;
    }
    if (isToken(parse(headers.get('cookie') ?? '')[cookie])) return handler(request);
    return new Response('Open the whole address that Garboard printed, with its token.', {
      status: 401,
    });
  };
}
