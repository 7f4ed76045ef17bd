import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { createDatabase } from '../../service/testing/database.ts';

const COMMAND = fileURLToPath(new URL('../../../apps/cli/bin/offcut.js', import.meta.url));

const SETTINGS = {
  OFFCUT_SECRET: 's'.repeat(32),
  OFFCUT_LOG_LEVEL: 'error',
  OFFCUT_WORKER_THREADS: '1',
  OFFCUT_SOLVER_NICENESS: '0',
  OFFCUT_PASSWORD_COST: '8',
  OFFCUT_SIGN_UPS_PER_HOUR: '10000',
};

/** The built `offcut serve`, with a port, a database and a folder of its own. What it logs goes to the terminal. */
export async function serve(env = {}, { command = COMMAND, flags = [], databaseUrl = undefined } = {}) {
  const dataDir = mkdtempSync(join(tmpdir(), 'offcut-web-'));
  const database = databaseUrl ? { url: databaseUrl } : await createDatabase();
  const child = spawn(process.execPath, [command, 'serve', '--port', '0', '--data', dataDir, ...flags], {
    env: { PATH: process.env.PATH, DATABASE_URL: database.url, ...SETTINGS, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'close');
  const url = await new Promise<string>((resolve, reject) => {
    ended.then(() => reject(new Error('`offcut serve` ended early. Is the project built?')));
    createInterface(child.stdout).on('line', (line) => {
      const [, address] = /ready at (http\S+)/.exec(line) ?? [];
      if (address) resolve(address);
      else if (line.startsWith('{')) console.error(line);
    });
  });
  const close = async (signal?: NodeJS.Signals) => {
    child.kill(signal);
    await ended;
    await database.drop?.();
    rmSync(dataDir, { recursive: true, force: true });
  };
  return { url, dataDir, databaseUrl: database.url, close };
}
