import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { newToken } from '@offcut/db';
import { InputError } from '@offcut/model';

interface Secrets {
  /** The embedded database's password. */
  readonly database: string;
  /** Signs the logins. */
  readonly session: string;
}

/** Linked into place, so that two first starts agree on one set, and a crash leaves no half of one. */
function createSecrets(path: string): void {
  const draft = `${path}.${newToken()}`;
  const secrets: Secrets = { database: newToken(), session: newToken() };
  writeFileSync(draft, `${JSON.stringify(secrets, null, 2)}\n`, { mode: 0o600, flush: true });
  try {
    linkSync(draft, path);
  } catch (error) {
    if (!existsSync(path)) throw error;
  } finally {
    rmSync(draft);
  }
}

/** Where one machine keeps the service: `postgres/`, `postgres.log`, `secrets.json` and `outbox/`. */
export class DataFolder {
  readonly path: string;
  readonly cluster: string;

  constructor(path: string) {
    this.path = resolve(path);
    this.cluster = join(this.path, 'postgres');
  }

  get hasDatabase(): boolean {
    return existsSync(this.cluster);
  }

  /** The first call creates the folder and the secrets. */
  secrets(): Secrets {
    const path = join(this.path, 'secrets.json');
    if (this.hasDatabase && !existsSync(path))
      throw new InputError(
        `${path} is missing, and holds the database's password. Restore it from a backup.`,
      );
    try {
      mkdirSync(this.path, { recursive: true, mode: 0o700 });
      if (!existsSync(path)) createSecrets(path);
      const { database, session } = JSON.parse(readFileSync(path, 'utf8'));
      if (typeof database !== 'string' || typeof session !== 'string') throw new SyntaxError();
      return { database, session };
    } catch (error) {
      // The parser's own message would quote the secrets.
      if (error instanceof SyntaxError) throw new InputError(`${path} is damaged. Restore it from a backup.`);
      const cause = (error as Error).message;
      throw new InputError(
        `Cannot keep data in ${this.path} (${cause}). Give --data a folder that you can write to.`,
      );
    }
  }
}
