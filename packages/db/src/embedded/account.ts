// Postgres refuses to run as root. These let another account run it, and change no folder of the user's.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** Empty when Postgres runs as whoever runs us. */
export interface Account {
  readonly uid?: number;
  readonly gid?: number;
}

function accountNamed(name: string): Account | undefined {
  const [uid, gid] = ['-u', '-g'].map((flag) =>
    Number.parseInt(spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout, 10),
  );
  return uid > 0 ? { uid, gid } : undefined;
}

export function accountFor(cluster: string): Account {
  if (process.getuid?.() !== 0) return {};
  const existing = statSync(cluster, { throwIfNoEntry: false });
  if (existing && existing.uid !== 0) return { uid: existing.uid, gid: existing.gid };
  const account = accountNamed('postgres') ?? accountNamed('nobody');
  if (account) return account;
  throw new Error('Postgres cannot run as root, and there is no "postgres" or "nobody" account. Add one.');
}

export function canReach(account: Account, path: string, cwd?: string): boolean {
  return account.uid === undefined || spawnSync('test', ['-x', path], { ...account, cwd }).status === 0;
}

/**
 * The path by which a process that was started in `folder` can name it. On Linux a process reaches its
 * working folder through /proc even if the folders above are closed to it.
 */
export function pathFromInside(account: Account, folder: string): string {
  const path = [folder, '/proc/self/cwd'].find((candidate) => canReach(account, candidate, folder));
  if (path) return path;
  throw new Error(
    `Postgres runs as user ${account.uid}, who cannot enter ${folder}. Run as another user than root, or choose another folder.`,
  );
}
