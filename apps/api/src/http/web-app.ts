import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '@offcut/model';
import type { RequestHandler } from 'express';

const FOLDER = fileURLToPath(new URL('../../../web', import.meta.url));

/** The built web app, to serve on the API's port. Its pages reach the API at OFFCUT_INTERNAL_URL. */
export async function openWebApp(
  internalUrl: string,
): Promise<{ handle: RequestHandler; close(): Promise<void> }> {
  if (!existsSync(join(FOLDER, '.next/BUILD_ID')))
    throw new InputError('The web app is not built. Run `npm run build`.');
  Object.assign(process.env, {
    OFFCUT_INTERNAL_URL: internalUrl,
    NEXT_TELEMETRY_DISABLED: '1',
    NODE_ENV: 'production',
  });
  const next = createRequire(join(FOLDER, 'package.json'))('next');
  const { hostname, port } = new URL(internalUrl);
  // Next takes every upgrade on the server that it knows, which would break the API's WebSocket.
  const app = next({
    dir: FOLDER,
    dev: false,
    quiet: true,
    hostname,
    port: Number(port),
    httpServer: createServer(),
  });
  await app.prepare();
  const handle = app.getRequestHandler();
  return { handle: (request, response) => handle(request, response), close: () => app.close() };
}
