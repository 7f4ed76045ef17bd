import { createHash } from 'node:crypto';

/** These are stored, so the same content must always give the same one. */
export const shortHash = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('base64url').slice(0, 16);
