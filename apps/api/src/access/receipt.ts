import { type Database, hashToken, type Transaction } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import type { Actor } from './actor.ts';

const alreadyDone = (): Refusal =>
  new Refusal('ALREADY_DONE', 'A request with this key has made its change already.');

/** Makes one mutation happen at most once, however often its request is repeated. */
export class Receipt {
  private readonly key: string;
  private readonly createdAt = new Date();
  private hasSigned = false;

  /** `place` is the mutation's among those of its request. */
  constructor({ user, apiKey }: Actor, requestKey: string, place: number) {
    this.key = hashToken(JSON.stringify([user?.id ?? apiKey?.id, requestKey, place]));
  }

  /** Before the mutation, whose own checks would find the change made and refuse it as something else. */
  async check({ system }: Database, organizationIds: string[]): Promise<void> {
    if (
      (await system.receipt.count({ where: { organizationId: { in: organizationIds }, key: this.key } })) > 0
    )
      throw alreadyDone();
  }

  /**
   * In each transaction of the change, since a repeat may have overtaken this request. A receipt is its own if it has
   * written one, and that has its time: a repeat can arrive in the same millisecond, and a write can be rolled back.
   */
  async sign(tx: Transaction, organizationId: string): Promise<void> {
    const { key, createdAt } = this;
    const { count } = await tx.receipt.createMany({
      data: { organizationId, key, createdAt },
      skipDuplicates: true,
    });
    if (count > 0) this.hasSigned = true;
    else if (!this.hasSigned || (await tx.receipt.count({ where: { key, createdAt } })) === 0)
      throw alreadyDone();
  }
}
