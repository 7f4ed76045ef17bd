import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Cluster } from '../service/cluster.ts';

const COMMAND = fileURLToPath(new URL('../../../apps/cli/bin/offcut.js', import.meta.url));

/** Adds a process with the web app to the cluster, for as long as `use` takes. */
export async function withWebApp({ env }: Cluster, use: (url: string) => Promise<void>): Promise<void> {
  const args = [COMMAND, 'serve', '--port', '0', '--no-worker'];
  const server = spawn(process.execPath, args, {
    env: { ...env, OFFCUT_LOG_LEVEL: 'error' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'close');
  try {
    for await (const line of createInterface(server.stdout)) {
      const [, url] = /ready at (\S+)/.exec(line) ?? [];
      if (url) return await use(url);
    }
    throw new Error('The web app did not start. Is the project built?');
  } finally {
    server.kill();
    await ended;
  }
}
