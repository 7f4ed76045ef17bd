import { afterAll, beforeAll } from 'vitest';
import { serve } from './serve.ts';

/** A service for one file's tests, whose long runs would otherwise hold the worker that all files share. */
export function ownService(): { url: string } {
  const options = { url: '' };
  let server: Awaited<ReturnType<typeof serve>> | undefined;
  beforeAll(async () => {
    server = await serve({ OFFCUT_WORKER_SLOTS: '1', OFFCUT_SOLVER_NICENESS: '5' });
    options.url = server.url;
  });
  afterAll(() => server?.close());
  return options;
}
