import type * as db from '@offcut/db';

/** The rows that belong to an organization and have an id. */
export interface Rows {
  organization: db.Organization;
  membership: db.Membership;
  invitation: db.Invitation;
  apiKey: db.ApiKey;
  auditEvent: db.AuditEvent;
  ledgerEntry: db.LedgerEntry;
  project: db.Project;
  drawing: db.Drawing;
  readingRule: db.ReadingRule;
  listColumn: db.ListColumn;
  part: db.Part;
  upload: db.Upload;
  material: db.Material;
  stockItem: db.StockItem;
  stockMovement: db.StockMovement;
  job: db.Job;
  deletedRun: db.DeletedRun;
  jobGroup: Omit<db.JobGroup, 'unstocked'>;
  layout: Omit<db.Layout, 'document'>;
  shareLink: db.ShareLink;
}

export type Kind = keyof Rows;

interface Table<Row> {
  findMany(args: object): Promise<(Row & Record<string, string>)[]>;
  groupBy(args: object): Promise<({ _count: number } & Record<string, unknown>)[]>;
}

/** Prisma has no type for what its models have in common. */
export function tableOf<K extends Kind>(client: db.OrganizationClient, kind: K): Table<Rows[K]> {
  return client[kind] as unknown as Table<Rows[K]>;
}

/** Of the kinds whose deleted rows are kept for a while, those that are not deleted. */
const PRESENT: Partial<Record<Kind, object>> = {
  part: { removed: false },
  drawing: { removedAt: null },
  stockItem: { removedAt: null },
};

/** What a row is read with, in lists and by its id. A filter on the stamp asks for changes, and a deletion is one. */
export function readingOf(kind: Kind, where: object): { where: object; omit?: object } {
  if (kind === 'layout') return { where, omit: { document: true } };
  if (kind === 'jobGroup') return { where, omit: { unstocked: true } };
  return { where: 'stamp' in where ? where : { ...where, ...PRESENT[kind] } };
}
