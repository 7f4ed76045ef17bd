import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inject, vi } from 'vitest';

const COMMAND = fileURLToPath(new URL('../../../apps/cli/bin/offcut.js', import.meta.url));

/** Waits for a check to stop throwing. The limit is generous, since it is only met when a test fails. */
export const eventually = <Result>(check: () => Result) =>
  vi.waitFor(check, { timeout: 90_000, interval: 100 });

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

function launch(program, args, env = {}) {
  const child = spawn(program, args, { env: { PATH: process.env.PATH, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].on('data', (text) => {
      output[stream] += text;
    });
  }
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  const said = async (pattern) => {
    const heard = () => pattern.exec(output.stdout + output.stderr);
    await Promise.race([ended, vi.waitUntil(heard, { timeout: 90_000, interval: 20 })]);
    if (!heard()) throw new Error(`${program} ended early: ${output.stderr}${output.stdout}`);
    return heard();
  };
  const end = (signal = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  return { child, output, ended, said, end };
}

/** The built command, with no settings but those given. */
export const offcut = (args, env?) => launch(process.execPath, [COMMAND, ...args], env);

/** A Redis of the caller's own that keeps nothing on disk. */
export async function startRedis(port?) {
  port ??= await freePort();
  const folder = mkdtempSync(join(tmpdir(), 'offcut-redis-'));
  const server = launch(inject('redisServer'), [
    '--port',
    `${port}`,
    '--bind',
    '127.0.0.1',
    '--save',
    '',
    '--dir',
    folder,
  ]);
  await server.said(/Ready to accept connections/);
  const close = () => server.end().then(() => rmSync(folder, { recursive: true, force: true }));
  return { url: `redis://127.0.0.1:${port}`, port, close };
}
