// An order's prints and source files come with its cut files, and must not be cut a second time.
import { isDrawingName, nameKey, OrderDrawings, type SortedFile } from '@offcut/formats';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { pathsListed } from './follow-lists.ts';

export interface Company {
  /** The project's files. */
  readonly rows: readonly Rows['drawing'][];
  /** The paths of the same upload's other requests. */
  readonly announced: readonly string[];
  isOfUpload(row: Rows['drawing']): boolean;
  keptAs(name: string): string;
}

const baseOf = (path: string): string => nameKey(path).replace(/^.*\//s, '');

export interface Judged extends SortedFile {
  /** It is left out although no other drawing stands for it, so it may hold parts that are wanted. */
  readonly isPassedOver?: boolean;
}

/** The files, with a refusal in place of the kind for each drawing that is not to be read. */
export async function passOver(
  tenant: Tenant,
  files: readonly SortedFile[],
  { rows, announced, isOfUpload, keptAs }: Company,
): Promise<Judged[]> {
  const drawings = files.filter(({ kind }) => kind === 'drawing');
  const kept = rows.filter(({ kind }) => kind === 'DRAWING');
  const order = new OrderDrawings(
    files.some(({ kind }) => kind === 'list' || kind === 'job') ||
      announced.some((name) => /\.(zip|json|csv|tsv|tab|xls[xm])$/i.test(name)),
  );
  for (const file of drawings) if (!file.isOwnLayout) order.add(file);
  for (const name of announced.filter(isDrawingName)) order.add({ name });
  for (const row of kept) if (!row.error) order.add(row, isOfUpload(row));

  // A file that the project has already was wanted, so its revision is too.
  const wanted = new Set(kept.map(({ name }) => baseOf(name)));
  const reasons = new Map(
    drawings.flatMap((file) => {
      const reason = wanted.has(baseOf(file.name)) ? undefined : order.reasonToSkip(file);
      return reason ? [[file, reason]] : [];
    }),
  );
  if (reasons.size === 0) return [...files];

  const paths = [...drawings.map(({ name }) => name), ...announced.filter(isDrawingName)].map(keptAs);
  const lists = files.flatMap(({ kind, name, bytes }) =>
    kind === 'list' ? { name: keptAs(name), bytes } : [],
  );
  const listed = await pathsListed(tenant, lists, rows, [
    ...new Set([...kept.map(({ name }) => name), ...paths]),
  ]);
  return files.map((file) => {
    const { name, bytes } = file;
    const reason = listed.has(keptAs(name)) ? undefined : reasons.get(file);
    if (!reason) return file;
    return { name, bytes, refusal: `${name} is left out: ${reason}.`, isPassedOver: !order.twinOf(file) };
  });
}

/** By each arrival's path, the project's drawings that it is the more direct form of. */
export function twinsOf(
  arrivals: readonly string[],
  rows: readonly Rows['drawing'][],
): Map<string, Rows['drawing'][]> {
  const order = new OrderDrawings(false);
  for (const name of arrivals) order.add({ name });
  const twins = new Map<string, Rows['drawing'][]>();
  for (const row of rows) {
    const twin = row.kind === 'DRAWING' && !row.error && order.twinOf(row);
    if (twin) twins.set(twin, [...(twins.get(twin) ?? []), row]);
  }
  return twins;
}
