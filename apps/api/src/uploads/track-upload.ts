// An upload has a row from its first byte to its last file, so that a run can wait for it, or tell that it broke off.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Transaction } from '@offcut/db';
import { nameKey, recognizeDrawing, type SortedFile, stemOf } from '@offcut/formats';
import { InputError } from '@offcut/model';
import { Refusal, repeat } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { cleanPath, type Form } from '../http/receive-files.ts';
import { invalid } from '../input/checks.ts';
import { changeProject } from '../projects/change-project.ts';
import { addFiles } from './add-files.ts';
import type { Answers } from './place-files.ts';

const LEASE_MS = 15_000;
const MOST_AWAITED = 20_000;
/** Under the minute after which proxies give up on an answer. */
const PATIENCE_MS = 50_000;
const LOOK_MS = 100;

const lease = (): { leaseEndsAt: Date } => ({ leaseEndsAt: new Date(Date.now() + LEASE_MS) });

export const isUnderWay = ({ leaseEndsAt }: Rows['upload']): boolean => leaseEndsAt > new Date();

export function beginUpload(
  tenant: Tenant,
  projectId: string,
  names: readonly string[],
): Promise<Rows['upload']> {
  if (names.length > MOST_AWAITED)
    throw invalid('names', `An upload holds ${MOST_AWAITED} files. Split the order.`);
  const awaited = [...new Set(names.map(cleanPath))];
  const data = { organizationId: tenant.organizationId, projectId, names: awaited, awaited, ...lease() };
  return changeProject(tenant, projectId, (tx) => tx.upload.create({ data }));
}

/** With `isDismissed`, its files are no longer expected. Otherwise they count as missing from now on. */
export async function endUpload(
  tenant: Tenant,
  { id, projectId }: Rows['upload'],
  isDismissed: boolean,
): Promise<void> {
  await changeProject(tenant, projectId, (tx) =>
    isDismissed
      ? tx.upload.deleteMany({ where: { id } })
      : tx.upload.updateMany({ where: { id }, data: { leaseEndsAt: new Date(0) } }),
  );
}

function isCad(name: string, bytes: Uint8Array = new Uint8Array()): boolean {
  const found = recognizeDrawing(bytes, name);
  return found?.format === 'dwg' || (found?.format === 'foreign' && found.kind === 'cad');
}

/** An archive or a CAD file that was refused or left out holds parts, which the project then lacks. */
const holdsParts = ({ name, bytes, kind }: SortedFile): boolean =>
  (!kind && /\.zip$/i.test(name)) || isCad(name, bytes);

/**
 * Files that have come are no longer awaited: not by their own upload, and not by one that broke off. The `refused` ones
 * stay, but for a CAD file that has a drawing of its name.
 */
async function tickOff(
  tx: Transaction,
  { id: ownId, projectId }: Rows['upload'],
  names: readonly string[],
  refused: readonly string[],
): Promise<void> {
  const arrived = new Set(names.map(nameKey));
  const drawings = await tx.drawing.findMany({
    where: { projectId, kind: 'DRAWING', removedAt: null },
    select: { name: true, error: true },
  });
  const stems = new Set(drawings.flatMap(({ name, error }) => (error && isCad(name) ? [] : stemOf(name))));
  const isLacking = (name: string): boolean => !(stems.has(stemOf(name)) && isCad(name));
  for (const upload of await tx.upload.findMany({ where: { projectId } })) {
    const { id } = upload;
    if (id !== ownId && isUnderWay(upload)) continue;
    const toCome = upload.awaited.filter((name) => !arrived.has(nameKey(name)));
    const awaited = [...toCome, ...(id === ownId ? refused : [])].filter(isLacking);
    const own = id === ownId && (toCome.length === 0 ? { leaseEndsAt: new Date(0) } : lease());
    if (awaited.length === 0) await tx.upload.delete({ where: { id } });
    else await tx.upload.update({ where: { id }, data: { awaited, ...own } });
  }
}

function answersIn({ replaces = '{}' }: Form['fields']): Answers {
  try {
    const entries = Object.entries(JSON.parse(replaces));
    return new Map(
      entries.map(([name, earlier]) => [cleanPath(name), typeof earlier === 'string' ? earlier : null]),
    );
  } catch {
    throw invalid('replaces', 'Give `replaces` as a JSON object of paths.');
  }
}

export interface Delivery {
  /** Of the upload that `uploadBegin` made. Without it, this request is a whole upload. */
  readonly uploadId?: string;
  readonly asks?: boolean;
  /** `onName` hears of each file as it starts to come. */
  receive(onName: (name: string) => void): Promise<Form>;
  /** The sender has gone, and will not hear of a refusal. */
  isAbandoned(): boolean;
}

export async function receiveUpload(
  tenant: Tenant,
  projectId: string,
  delivery: Delivery,
): ReturnType<typeof addFiles> {
  const { db, services } = tenant;
  const begun = await tenant.load.one('upload', delivery.uploadId);
  const isWhole = begun?.projectId !== projectId;
  const upload = begun && !isWhole ? begun : await beginUpload(tenant, projectId, []);
  const where = { id: upload.id };
  const names: string[] = [];
  const report = (): Promise<unknown> =>
    db.upload.updateMany({ where, data: { ...lease(), ...(isWhole && { awaited: names }) } });
  const stopReporting = repeat(LEASE_MS / 5, report, (err) =>
    services.log.warn({ err }, 'An upload could not renew its lease'),
  );
  try {
    if (!isWhole) await report();
    const { files, fields } = await delivery.receive((name) => names.push(name));
    await report();
    const result = await addFiles(tenant, projectId, files, {
      ...{ upload: isWhole ? undefined : upload, answers: answersIn(fields), asks: delivery.asks },
      async onSave(tx, refused) {
        void stopReporting();
        // A program reads the answer, but a page may be closed before it has.
        await tickOff(tx, upload, names, isWhole ? [] : refused.filter(holdsParts).map(({ name }) => name));
      },
    });
    if (result.questions && isWhole) await endUpload(tenant, upload, true);
    return result;
  } catch (error) {
    await stopReporting();
    const isTold = (error instanceof Refusal || error instanceof InputError) && !delivery.isAbandoned();
    // If the database is away too, the lease runs out.
    if (isWhole)
      await report()
        .then(() => endUpload(tenant, upload, isTold))
        .catch(() => {});
    throw error;
  } finally {
    await stopReporting();
  }
}

/** Calls `look` until it finds no upload under way. */
export async function afterUploads<Seen extends { readonly uploads: readonly Rows['upload'][] }>(
  { db }: Tenant,
  projectId: string,
  look: () => Promise<Seen>,
): Promise<Seen> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(LOOK_MS)) {
    if ((await db.upload.count({ where: { projectId, leaseEndsAt: { gt: new Date() } } })) > 0) continue;
    const seen = await look();
    if (!seen.uploads.some(isUnderWay)) return seen;
  }
  throw new Refusal(
    'UPLOAD_UNDER_WAY',
    'Files are still being uploaded to this project. Start again when they are all there.',
  );
}
