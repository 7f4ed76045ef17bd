import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { joinEmbeddedPostgres, migrate, newToken } from '@offcut/db';

const COMMAND = fileURLToPath(new URL('../../../apps/cli/bin/offcut.js', import.meta.url));

/** Two API and two worker processes on one new database: the shape of docker-compose.yml. */
export interface Cluster {
  readonly env: NodeJS.ProcessEnv & { DATABASE_URL: string };
  readonly apiUrls: readonly string[];
  /** The lines that the processes logged as errors. */
  readonly errors: readonly string[];
}

export async function withCluster<Result>(
  settings: NodeJS.ProcessEnv | undefined,
  use: (cluster: Cluster) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'offcut-bench-'));
  const postgres = await joinEmbeddedPostgres(join(folder, 'postgres'), newToken());
  const env = {
    ...settings,
    DATABASE_URL: postgres.url,
    OFFCUT_SECRET: newToken(),
    OFFCUT_DATA: folder,
  };
  const stops: (() => Promise<unknown>)[] = [];
  const errors: string[] = [];

  function start(args: string[], ready: RegExp): Promise<string> {
    const child = spawn(process.execPath, [COMMAND, ...args], { env: { ...env, NODE_ENV: 'production' } });
    const ended = once(child, 'close');
    stops.push(() => {
      child.kill();
      return ended;
    });
    return new Promise((resolve, reject) => {
      for (const input of [child.stdout, child.stderr]) {
        createInterface({ input }).on('line', (line) => {
          if (/^error|"level":"error"/.test(line)) errors.push(line);
          const match = ready.exec(line);
          if (match) resolve(match[1]);
        });
      }
      void ended.then(() => reject(new Error(`offcut ${args[0]} ended: ${errors.join(' ')}`)));
    });
  }

  // The database is detached, and would outlive an interrupted benchmark.
  const over = new AbortController();
  const signals = ['SIGINT', 'SIGTERM'].map((name) => once(process, name, { signal: over.signal }));
  const interrupted = Promise.race(signals).then(([name]) =>
    Promise.reject(new Error(`Stopped by ${name}.`)),
  );
  interrupted.catch(() => undefined);

  try {
    await migrate(postgres.url);
    const apis = [1, 2].map(() =>
      start(['serve', '--port', '0', '--no-worker', '--no-web'], /ready at (\S+)/),
    );
    const workers = [1, 2].map(() => start(['worker'], /(Worker started)/));
    const [apiUrls] = await Promise.all([Promise.all(apis), ...workers]);
    return await Promise.race([use({ env, apiUrls, errors }), interrupted]);
  } finally {
    await Promise.all(stops.map((stop) => stop()));
    await postgres.leave();
    rmSync(folder, { recursive: true });
    over.abort();
  }
}
