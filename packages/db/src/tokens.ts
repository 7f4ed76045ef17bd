import { createHash, randomBytes } from 'node:crypto';
import type { ApiKey, Role } from './generated/client.ts';
import type { OrganizationClient } from './organization-scope.ts';

const KEY_MARK = 'offcut_';

/** 256 random bits, safe in a URL. */
export const newToken = (): string => randomBytes(32).toString('base64url');

/** A fast hash is enough: a token cannot be guessed as a password can. */
export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex');

interface NewApiKey {
  readonly organizationId: string;
  readonly name: string;
  readonly role: Role;
  readonly createdById?: string | null;
}

/** Only the hash is stored, so this is the one chance to show the secret. */
export async function createApiKey(
  client: Pick<OrganizationClient, 'apiKey'>,
  key: NewApiKey,
): Promise<{ apiKey: ApiKey; secret: string }> {
  const secret = KEY_MARK + newToken();
  const data = { ...key, prefix: secret.slice(0, KEY_MARK.length + 6), hash: hashToken(secret) };
  return { apiKey: await client.apiKey.create({ data }), secret };
}
