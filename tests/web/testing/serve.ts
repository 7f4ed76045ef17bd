import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../../apps/cli/bin/offcut.js', import.meta.url));

const SETTINGS = {
  OFFCUT_SECRET: 's'.repeat(32),
  OFFCUT_LOG_LEVEL: 'error',
  OFFCUT_WORKER_THREADS: '1',
  OFFCUT_SIGN_UPS_PER_HOUR: '10000',
};

/** The built `offcut serve`, on a free port. What it logs goes to the terminal. */
export async function serve(dataDir: string, env: object, flags: string[] = []) {
  const child = spawn(process.execPath, [COMMAND, 'serve', '--port', '0', '--data', dataDir, ...flags], {
    env: { PATH: process.env.PATH, ...SETTINGS, ...env },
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
  const close = async () => {
    child.kill();
    await ended;
  };
  return { url, close };
}
