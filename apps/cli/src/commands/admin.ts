import { type Billing, checkBooks, createBilling, money } from '@offcut/billing';
import { createApiKey, type Transaction } from '@offcut/db';
import { InputError, quote } from '@offcut/model';
import { Refusal } from '@offcut/runtime';
import { EXIT, type ExitStatus } from '../exit-status.ts';
import type { AdminFlags, CreateFlags, GrantFlags, LimitFlags } from '../flags/service.ts';
import { flagValue, numberThat } from '../flags/values.ts';
import { openStore, type Store, withClosers } from '../service/store.ts';
import { counted, table } from '../terminal/figures.ts';
import { print, printJson, warn } from '../terminal/print.ts';

const LONGEST_NAME = 100;

const cents = numberThat(Number.isSafeInteger, 'a whole number of cents');
const openingCents = numberThat(
  (value) => Number.isSafeInteger(value) && value >= 0,
  'whole cents, 0 or more',
);
const jobLimit = numberThat(
  (value) => Number.isInteger(value) && value >= 0 && value <= 1e4,
  '0 to 10000, or "default"',
);

function email(text: string): string {
  if (!/^[^\s@]+@[^\s@]+$/.test(text) || text.length > 254) throw new InputError('Give an email address.');
  return text.toLowerCase();
}

/** What a command found or did: as data for `--json`, and as lines for a person. */
type Result = readonly [data: unknown, lines: readonly string[]];

function administer(
  flags: AdminFlags & { mayCreate?: boolean },
  work: (store: Store, billing: Billing) => Promise<Result>,
): Promise<void> {
  return withClosers(async (closers) => {
    const store = await openStore(flags.data, closers, flags);
    const [data, lines] = await work(store, createBilling(store)).catch((error) => {
      throw error instanceof Refusal ? new InputError(error.message) : error;
    });
    if (flags.json) printJson(data);
    else print(lines);
  });
}

const audit = (
  tx: Transaction,
  organizationId: string,
  action: string,
  details: Record<string, string | number | null>,
) => tx.auditEvent.create({ data: { organizationId, action, actor: 'Operator', details } });

async function checkOrganization({ db }: Store, id: string): Promise<void> {
  if (!(await db.system.organization.findUnique({ where: { id } })))
    throw new InputError(`There is no organization ${quote(id)}. \`offcut admin org-list\` shows their ids.`);
}

export function createOrganization(givenName: string, flags: CreateFlags): Promise<void> {
  const name = givenName.trim();
  if (!name || name.length > LONGEST_NAME)
    throw new InputError(`Give a name of 1 to ${LONGEST_NAME} characters.`);
  const owner = flagValue('--owner', flags.owner, email);
  const amountCents = flagValue('--credit', flags.credit, openingCents);
  return administer({ ...flags, mayCreate: true }, ({ db }, billing) =>
    db.system.$transaction(async (tx): Promise<Result> => {
      const isNew = (await tx.user.createMany({ data: { email: owner }, skipDuplicates: true })).count > 0;
      const {
        id: ownerId,
        passwordHash,
        emailVerifiedAt,
      } = await tx.user.findUniqueOrThrow({ where: { email: owner } });
      if (passwordHash && !emailVerifiedAt) {
        const message = `${owner} has an account but has not verified the address, so someone else may hold it. Have its owner reset the password.`;
        warn([{ code: 'owner-not-verified', message }]);
      }
      const { id: organizationId } = await billing.createOrganization({ name, ownerId, welcomeCents: 0 }, tx);
      await billing.grant({ organizationId, amountCents }, tx);
      const { secret: apiKey } = await createApiKey(tx, { organizationId, name: 'First key', role: 'ADMIN' });
      await audit(tx, organizationId, 'organization.create', { name, owner, creditCents: amountCents });
      const lines = table(
        [
          ['Organization', organizationId],
          ['API key', apiKey],
        ],
        'll',
      );
      lines.push('', 'The key is not shown again.');
      if (isNew)
        lines.push(`${owner} has no password yet, and sets one by resetting it on the sign-in page.`);
      return [{ organizationId, apiKey }, lines];
    }),
  );
}

export function listOrganizations(flags: AdminFlags): Promise<void> {
  return administer(flags, async ({ db }, { prices }) => {
    const sums = await db.system.ledgerEntry.groupBy({ by: ['organizationId'], _sum: { amountCents: true } });
    const balances = new Map(sums.map(({ organizationId, _sum }) => [organizationId, _sum.amountCents]));
    const found = await db.system.organization.findMany({
      include: { memberships: { where: { role: 'OWNER' }, include: { user: true } } },
      orderBy: { id: 'asc' },
    });
    const organizations = found.map(({ id, name, runningJobLimit, memberships }) => ({
      ...{ organizationId: id, name, runningJobLimit },
      owners: memberships.map(({ user }) => user.email),
      balanceCents: balances.get(id) ?? 0,
    }));
    const rows = organizations.map(({ organizationId, name, owners, balanceCents }) => [
      ...[organizationId, name, owners.join(', ')],
      money(balanceCents, prices.currency),
    ]);
    return [{ organizations }, table([['Organization', 'Name', 'Owners', 'Balance'], ...rows], 'lllr')];
  });
}

export function limitOrganization(id: string, flags: LimitFlags): Promise<void> {
  const runningJobLimit =
    flags.runningJobs === 'default' ? null : flagValue('--running-jobs', flags.runningJobs, jobLimit);
  return administer(flags, async (store) => {
    await checkOrganization(store, id);
    await store.db.transaction(id, async (tx) => {
      await tx.organization.update({ where: { id }, data: { runningJobLimit } });
      await audit(tx, id, 'organization.limit', { runningJobLimit });
    });
    const limit = counted(runningJobLimit ?? store.settings.limits.runningJobs, 'job');
    return [{ organizationId: id, runningJobLimit }, [`${limit} may run at once.`]];
  });
}

export function grantCredit(
  organizationId: string,
  { note, reference, ...flags }: GrantFlags,
): Promise<void> {
  const amountCents = flagValue('--credit', flags.credit, cents);
  if (amountCents === 0) throw new InputError('--credit 0: Give an amount above or below 0.');
  return administer(flags, async (store, billing) => {
    await checkOrganization(store, organizationId);
    const granted = await store.db.transaction(organizationId, async (tx) => {
      const isNew = await billing.grant({ organizationId, amountCents, description: note, reference }, tx);
      if (isNew) await audit(tx, organizationId, 'credit.grant', { amountCents });
      return isNew;
    });
    const { balanceCents } = await billing.account(organizationId);
    const balance = `The balance is ${money(balanceCents, billing.prices.currency)}.`;
    return [
      { organizationId, granted, balanceCents },
      [granted ? balance : `That was granted before. ${balance}`],
    ];
  });
}

export async function checkLedger(flags: AdminFlags): Promise<ExitStatus> {
  let problems: string[] = [];
  await administer(flags, async ({ db }) => {
    problems = await checkBooks(db);
    return [{ problems }, problems.length > 0 ? problems : ['The ledger agrees with every job and top-up.']];
  });
  return problems.length > 0 ? EXIT.failure : EXIT.done;
}
