import { type Json, lockOrganization, type OrganizationClient, type Transaction } from '@offcut/db';
import { announceEdit } from '@offcut/jobs';
import { Refusal } from '@offcut/runtime';
import type { RunTask } from '../sandbox/sandbox.ts';
import type { Services } from '../services.ts';
import { type Actor, nameOfActor } from './actor.ts';
import { gone, Loaders } from './loaders.ts';
import type { Receipt } from './receipt.ts';

/** One organization's data, for a caller who has been let in. */
export class Tenant {
  readonly db: OrganizationClient;
  readonly load: Loaders;
  /** Runs a task in the sandbox. */
  readonly run: RunTask;
  readonly userId: string | undefined;
  /** Whose a new key or invitation is. One made with a key is still that person's, and goes when they do. */
  readonly grantorId: string | null | undefined;

  constructor(
    readonly services: Services,
    readonly organizationId: string,
    readonly actor: Actor,
    private readonly receipt?: Receipt,
  ) {
    this.db = services.db.organization(organizationId);
    this.load = new Loaders(this.db);
    this.run = services.sandbox.for(organizationId);
    this.userId = actor.user?.id;
    this.grantorId = actor.user?.id ?? actor.apiKey?.createdById;
  }

  /**
   * One transaction, of which the organization's open pages are told. Its changes take turns, so what `work` has
   * checked stays true until it ends. Give `projectId` if nothing outside that project changes.
   */
  change<Result>(work: (tx: Transaction) => Promise<Result>, projectId?: string): Promise<Result> {
    const { organizationId } = this;
    return this.services.db.transaction(organizationId, async (tx) => {
      if (!(await lockOrganization(tx, organizationId))) gone();
      await this.confirmAccess(tx);
      await this.receipt?.sign(tx, organizationId);
      const result = await work(tx);
      await announceEdit(tx, { organizationId, projectId });
      return result;
    });
  }

  /** For after any wait. Otherwise someone who is shut out could still act, with a request that was under way. */
  async confirmAccess(tx: OrganizationClient = this.db): Promise<void> {
    if (!(await this.hasSameAccess(tx)))
      throw new Refusal('FORBIDDEN', 'Your access has just changed. Try again.');
  }

  private async hasSameAccess(tx: OrganizationClient): Promise<boolean> {
    const { user, apiKey, roles } = this.actor;
    if (apiKey) return (await tx.apiKey.count({ where: { id: apiKey.id, revokedAt: null } })) > 0;
    const role = roles.get(this.organizationId);
    if (!user || !role) return true;
    const where = { userId: user.id, role, user: { passwordHash: user.passwordHash } };
    return (await tx.membership.count({ where })) > 0;
  }

  /** Give the transaction of the change, so that both are kept or neither is. */
  async audit(
    action: string,
    targetId: string,
    details: Json<'AuditEvent.details'> = {},
    tx: OrganizationClient = this.db,
  ): Promise<void> {
    const { user, apiKey } = this.actor;
    await tx.auditEvent.create({
      data: {
        organizationId: this.organizationId,
        action,
        actor: nameOfActor(this.actor),
        userId: user?.id,
        apiKeyId: apiKey?.id,
        targetId,
        details,
      },
    });
  }
}
