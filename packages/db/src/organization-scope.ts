import { Prisma, type PrismaClient } from './generated/client.ts';

export type Transaction = Prisma.TransactionClient;
export type OrganizationClient = Pick<Transaction, Uncapitalize<Prisma.ModelName>>;

const fieldsOf = (model: Prisma.ModelName): object => Prisma[`${model}ScalarFieldEnum`];

function ownRows(model: Prisma.ModelName, organizationId: string): object {
  if (model === 'Organization') return { id: organizationId };
  if (model === 'User') return { memberships: { some: { organizationId } } };
  if ('organizationId' in fieldsOf(model)) return { organizationId };
  throw new Error(`${model} belongs to no organization. Use the system client.`);
}

/** The first wall: a client that adds the organization to the filter of every query. */
export function filteredTo(client: PrismaClient, organizationId: string): PrismaClient {
  if (!organizationId) throw new Error('An organization is needed.');
  const filtered = client.$extends({
    query: {
      $allModels: {
        $allOperations({ model, operation, args, query }) {
          const own = ownRows(model, organizationId);
          if (operation.startsWith('create')) return query(args);
          const { where } = args as { where?: { AND?: object | object[] } };
          return query({ ...args, where: { ...where, AND: [where?.AND ?? [], own].flat() } } as typeof args);
        },
      },
    },
  });
  return filtered as unknown as PrismaClient;
}

/** The second wall: until its transaction ends, Postgres shows and accepts only this organization's rows. */
export function enterOrganization(client: Transaction, organizationId: string): Prisma.PrismaPromise<number> {
  return client.$executeRaw`
    SELECT set_config('role', 'offcut_tenant', true), set_config('offcut.organization', ${organizationId}, true)`;
}

/** A client behind both walls, each of whose calls is a transaction of its own. */
export function organizationClient(client: PrismaClient, organizationId: string): OrganizationClient {
  const walled = filteredTo(client, organizationId).$extends({
    query: {
      async $allOperations({ args, query }) {
        const [, result] = await client.$transaction([
          enterOrganization(client, organizationId),
          query(args),
        ]);
        return result;
      },
    },
  });
  return walled as unknown as OrganizationClient;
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
