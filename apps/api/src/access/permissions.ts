import type { Role } from '@offcut/db';
import type { Actor } from './actor.ts';

const RANKS: Record<Role, number> = { VIEWER: 1, MEMBER: 2, ADMIN: 3, OWNER: 4 };

/** Everything that can be done in an organization, and the lowest role that may. */
export const ACTIONS = {
  read: { role: 'VIEWER', what: 'see projects, jobs and layouts, and download files' },
  edit: { role: 'MEMBER', what: 'change projects, parts, stock, layouts and reading rules' },
  runJobs: { role: 'MEMBER', what: 'start and stop jobs' },
  share: { role: 'MEMBER', what: 'see, make and revoke share links' },
  manageMembers: { role: 'ADMIN', what: 'invite and remove members, and change their roles' },
  manageApiKeys: { role: 'ADMIN', what: 'see, make and revoke API keys' },
  manageBilling: { role: 'ADMIN', what: 'see the ledger and statements, top up, and set the spending cap' },
  manageSettings: { role: 'ADMIN', what: "change the organization's name, unit and terms for quotes" },
  seeAuditLog: { role: 'ADMIN', what: 'see the audit log' },
  export: { role: 'ADMIN', what: "export all of the organization's data" },
  delete: { role: 'OWNER', what: 'delete the organization' },
} as const satisfies Record<string, { role: Role; what: string }>;

export type Action = keyof typeof ACTIONS;

export const isAtLeast = (role: Role | undefined, least: Role): boolean =>
  role !== undefined && RANKS[role] >= RANKS[least];

/** The one permission check. What it does not grant is denied. */
export function can(actor: Actor, organizationId: string, action: Action): boolean {
  if (actor.mustVerify && action !== 'read') return false;
  return isAtLeast(actor.roles.get(organizationId), ACTIONS[action].role);
}

/** Nobody gives a role above their own, or changes someone who has one. */
export function canManageRole(actor: Actor, organizationId: string, role: Role): boolean {
  return can(actor, organizationId, 'manageMembers') && isAtLeast(actor.roles.get(organizationId), role);
}
