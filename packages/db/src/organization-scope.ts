import { chunk } from 'es-toolkit/array/chunk';
import { Prisma } from './generated/client.ts';

export type Transaction = Prisma.TransactionClient;
export type OrganizationClient = Pick<Transaction, Uncapitalize<Prisma.ModelName>>;

const fieldsOf = (model: Prisma.ModelName): object => Prisma[`${model}ScalarFieldEnum`];

function ownRows(model: Prisma.ModelName, organizationId: string): object {
  if (model === 'Organization') return { id: organizationId };
  if (model === 'User') return { memberships: { some: { organizationId } } };
  if ('organizationId' in fieldsOf(model)) return { organizationId };
  throw new Error(`${model} belongs to no organization. Use the system client.`);
}

type Call = (table: string, operation: string, args: Arguments | undefined) => unknown;

interface Arguments {
  readonly data?: object | object[];
  readonly where?: { readonly AND?: object | object[] };
}

const MODELS = new Map(
  Object.values(Prisma.ModelName).map((model) => [model[0].toLowerCase() + model.slice(1), model]),
);

/** Has Prisma's tables, and hands their calls to `call`. Prisma's own extensions cost more than the query. */
function intercept(client: object, call: Call): object {
  return new Proxy(client, {
    get(_, name: string) {
      if (MODELS.has(name))
        return new Proxy(
          {},
          { get: (_, operation: string) => (args?: Arguments) => call(name, operation, args) },
        );
      const member = Reflect.get(client, name);
      return typeof member === 'function' ? member.bind(client) : member;
    },
  });
}

const perform = (tx: Transaction, table: string, operation: string, args?: Arguments): unknown =>
  Reflect.get(tx, table)[operation](args);

/** Few enough for the parameters of one statement. Prisma would split more itself, and send the pieces all at once. */
const ROWS_AT_ONCE = 500;

async function createInTurn(create: (data: object[]) => unknown, rows: object[]): Promise<unknown> {
  const results: unknown[] = [];
  for (const data of chunk(rows, ROWS_AT_ONCE)) results.push(await create(data));
  if (Array.isArray(results[0])) return results.flat();
  return { count: (results as Prisma.BatchPayload[]).reduce((sum, { count }) => sum + count, 0) };
}

/**
 * Puts a transaction behind two walls. The client that is returned adds the organization to the filter of
 * every query, and until the transaction ends Postgres shows and accepts only that organization's rows.
 */
export async function enterOrganization(tx: Transaction, organizationId: string): Promise<Transaction> {
  if (!organizationId) throw new Error('An organization is needed.');
  await tx.$executeRaw`
    SELECT set_config('role', 'offcut_tenant', true), set_config('offcut.organization', ${organizationId}, true)`;
  return intercept(tx, (table, operation, args) => {
    const own = ownRows(MODELS.get(table) as Prisma.ModelName, organizationId);
    if (Array.isArray(args?.data) && args.data.length > ROWS_AT_ONCE)
      return createInTurn((data) => perform(tx, table, operation, { ...args, data }), args.data);
    if (operation.startsWith('create')) return perform(tx, table, operation, args);
    const where = { ...args?.where, AND: [args?.where?.AND ?? [], own].flat() };
    return perform(tx, table, operation, { ...args, where });
  }) as Transaction;
}

/** A client each of whose calls is a transaction of its own. */
export function clientOver(
  transaction: (work: (tx: Transaction) => Promise<unknown>) => unknown,
): OrganizationClient {
  return intercept({}, (...call) => transaction(async (tx) => perform(tx, ...call))) as OrganizationClient;
}

/**
 * Makes the transactions that call this take turns, and says whether the organization still exists.
 * Take it before locking any of the organization's other rows.
 */
export async function lockOrganization(tx: Transaction, organizationId: string): Promise<boolean> {
  return (
    (await tx.$executeRaw`SELECT 1 FROM "Organization" WHERE id = ${organizationId} FOR NO KEY UPDATE`) > 0
  );
}
