import { omit } from 'es-toolkit/object/omit';
import { type Kind, readingOf, tableOf } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { safeFileName } from '../http/attachment.ts';
import { type Entry, zipped } from '../http/zipped.ts';

const TABLES: readonly Kind[] = [
  'organization',
  'membership',
  'invitation',
  'apiKey',
  'auditEvent',
  'ledgerEntry',
  'project',
  'drawing',
  'readingRule',
  'listColumn',
  'part',
  'material',
  'stockItem',
  'stockMovement',
  'job',
  'deletedRun',
  'jobGroup',
  'layout',
  'shareLink',
];
const SECRETS = ['hash', 'tokenHash', 'token'];
const BATCH = 200;

const json = (value: unknown): Uint8Array => Buffer.from(JSON.stringify(value));

/** JSON goes out as it is stored and not through its reader, so that a damaged value cannot hold up the rest. */
async function* rowsOf({ db }: Tenant, kind: Kind): AsyncGenerator<Record<string, string>> {
  for (let after = ''; ; ) {
    const rows = await tableOf(db, kind).findMany({
      ...readingOf(kind, { id: { gt: after } }),
      orderBy: { id: 'asc' },
      take: BATCH,
    });
    yield* rows;
    if (rows.length < BATCH) return;
    after = rows[BATCH - 1].id;
  }
}

async function fileOf(
  { db }: Tenant,
  kind: Kind,
  { id, name, kind: groupKind }: Record<string, string>,
): Promise<Entry | undefined> {
  if (kind === 'drawing') {
    const file = await db.drawingFile.findFirst({ where: { drawingId: id }, select: { bytes: true } });
    return file ? [`drawings/${id}/${safeFileName(name)}`, file.bytes] : undefined;
  }
  if (kind === 'job')
    return [
      `jobs/${id}.json`,
      json((await db.jobInput.findFirst({ where: { jobId: id } }))?.document ?? null),
    ];
  if (kind === 'layout')
    return [`layouts/${id}.json`, json((await db.layout.findFirst({ where: { id } }))?.document ?? null)];
  if (groupKind === 'ORDER')
    return [
      `unstocked/${id}.json`,
      json((await db.jobGroup.findFirst({ where: { id } }))?.unstocked ?? null),
    ];
  return undefined;
}

async function* entriesOf(tenant: Tenant): AsyncGenerator<Entry> {
  yield [
    'tables/user.json',
    json(await tenant.db.user.findMany({ select: { id: true, name: true, email: true } })),
  ];
  yield ['tables/projectStock.json', json(await tenant.db.projectStock.findMany())];
  yield ['tables/reservation.json', json(await tenant.db.reservation.findMany())];
  yield ['tables/cutSheet.json', json(await tenant.db.cutSheet.findMany())];
  yield ['tables/lineTally.json', json(await tenant.db.lineTally.findMany())];
  yield ['tables/topUp.json', json(await tenant.db.topUp.findMany())];
  // Programs also read each kind of group from a file of its own, and a job's group from a column for that kind.
  const groups = await tenant.db.jobGroup.findMany({ orderBy: { id: 'asc' }, omit: { unstocked: true } });
  const kinds = new Map(groups.map(({ id, kind }) => [id, kind]));
  const withGroup = (job: Record<string, string>) => ({
    ...job,
    sweepId: kinds.get(job.groupId) === 'SWEEP' ? job.groupId : null,
    comparisonId: kinds.get(job.groupId) === 'COMPARISON' ? job.groupId : null,
  });
  yield ['tables/sweep.json', json(groups.filter(({ kind }) => kind === 'SWEEP'))];
  yield ['tables/comparison.json', json(groups.filter(({ kind }) => kind === 'COMPARISON'))];
  for (const kind of TABLES) {
    const lines: string[] = [];
    for await (const row of rowsOf(tenant, kind)) {
      const columns: Record<string, unknown> = kind === 'job' ? withGroup(row) : row;
      lines.push(JSON.stringify(omit(columns, SECRETS)));
      const file = await fileOf(tenant, kind, row);
      if (file) yield file;
    }
    yield [`tables/${kind}.json`, Buffer.from(`[\n${lines.join(',\n')}\n]\n`)];
  }
}

/** A download can be held open for days, and must bring nothing that was read after the caller's access ended. */
async function* allowedEntriesOf(tenant: Tenant): AsyncGenerator<Entry> {
  for await (const entry of entriesOf(tenant)) {
    await tenant.confirmAccess();
    yield entry;
  }
}

/** The bytes of a ZIP, which are read from the database as they are asked for. */
export async function exportOrganization(tenant: Tenant): Promise<AsyncIterable<Uint8Array>> {
  await tenant.audit('organization.export', tenant.organizationId);
  return zipped(allowedEntriesOf(tenant));
}
