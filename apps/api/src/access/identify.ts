import type { IncomingHttpHeaders } from 'node:http';
import { hashToken } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import { sessionHashIn } from '../logins/sessions.ts';
import type { Services } from '../services.ts';
import type { Actor } from './actor.ts';

const NOBODY: Actor = { roles: new Map() };
const KEY_USE_PRECISION_MS = 60_000;

async function keyActor({ db }: Services, hash: string): Promise<Actor> {
  const apiKey = await db.system.apiKey.findFirst({ where: { hash, revokedAt: null } });
  if (!apiKey) return NOBODY;
  if (Date.now() - Number(apiKey.lastUsedAt) > KEY_USE_PRECISION_MS)
    await db.system.apiKey.updateMany({ where: { hash }, data: { lastUsedAt: new Date() } });
  return { apiKey, roles: new Map([[apiKey.organizationId, apiKey.role]]) };
}

async function sessionActor({ db, settings }: Services, hash: string): Promise<Actor> {
  const found = await db.system.user.findFirst({
    where: { tokens: { some: { hash, purpose: 'SESSION', expiresAt: { gt: new Date() } } } },
    include: { memberships: true },
  });
  if (!found) return NOBODY;
  const { memberships, ...user } = found;
  return {
    user,
    sessionHash: hash,
    roles: new Map(memberships.map(({ organizationId, role }) => [organizationId, role])),
    mustVerify: settings.requiresVerifiedEmail && !user.emailVerifiedAt,
  };
}

/** Asks the database on every request, so that a revoked key or an ended session stops working at once. */
export async function identify(
  services: Services,
  { authorization, cookie }: IncomingHttpHeaders,
): Promise<Actor> {
  // A proxy in front may use Basic for a login of its own.
  if (authorization && !/^Basic /i.test(authorization)) {
    const actor = await keyActor(services, hashToken(authorization.replace(/^Bearer /i, '').trim()));
    if (actor.apiKey) return actor;
    throw new Refusal('UNAUTHENTICATED', 'The API key is unknown or revoked.');
  }
  const hash = await sessionHashIn(services, cookie);
  return hash ? sessionActor(services, hash) : NOBODY;
}

/** The same caller, with the rights that they have now. */
export async function identifyAgain(services: Services, { apiKey, sessionHash }: Actor): Promise<Actor> {
  if (apiKey) return keyActor(services, apiKey.hash);
  return sessionHash ? sessionActor(services, sessionHash) : NOBODY;
}
