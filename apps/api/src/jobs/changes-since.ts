// How a project differs from what one of its jobs has nested.

import { isDeepStrictEqual } from 'node:util';
import { type Bundle, type Job, type Part, quote, type Stock } from '@offcut/model';
import { pick } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { figuresOf } from '../layouts/measures.ts';
import { bundlesIn } from '../parts/bundles.ts';
import { partOfRow } from '../parts/part-document.ts';
import { traitsOf } from '../parts/traits.ts';
import { settingsOf } from '../projects/project-settings.ts';
import { choicesOf } from '../stock/stock-choice.ts';
import { stockOfItem } from '../stock/stock-document.ts';
import { shortfallsOf } from '../uploads/shortfalls.ts';
import { storedJob, storedOrigins } from './job-input.ts';
import { layoutsOf } from './job-state.ts';
import type { Origins } from './origins.ts';
import { coveredBundles } from './project-document.ts';

export const CHANGE_KINDS = [
  'SHORTFALL' as const,
  ...([
    'PART_ADDED',
    'PART_REMOVED',
    'PART_RENAMED',
    'QUANTITY',
    'SHAPE',
    'RULES',
    'GARMENTS',
    'DISTANCES',
  ] as const),
  ...(['STOCK_ADDED', 'STOCK_REMOVED', 'STOCK_SHAPE', 'STOCK_PRICE', 'STOCK_QUANTITY'] as const),
];

export interface Change {
  readonly kind: (typeof CHANGE_KINDS)[number];
  /** Of the part or the stock, as the job has it. */
  readonly name: string;
  /** Counts, or cents. */
  readonly before?: number | null;
  readonly after?: number | null;
  readonly message: string;
}

const RULES = ['rotations', 'tilt', 'mirror', 'priority', 'filler'] as const;
const SHAPE = ['outline', 'holes', 'source'] as const;

/** As JSON holds them, in which a value that is left out is the same as false or 0. */
function differ<Value extends object>(a: Value, b: Value, keys: readonly (keyof Value)[]): boolean {
  return keys.some((key) => JSON.stringify(a[key] || null) !== JSON.stringify(b[key] || null));
}

function reshaping(...both: [Part, Part]): string {
  const areAlike = (view: (part: Part) => Part): boolean =>
    new Set(both.map((part) => traitsOf(view(part)).digest)).size === 1;
  if (!areAlike(({ source: _, ...part }) => part)) return 'has another shape';
  const withoutDepths = ({ source, ...part }: Part): Part => ({
    ...part,
    source: source && { ...source, paths: source.paths.map(({ depth: _, ...path }) => path) },
  });
  return areAlike(withoutDepths) ? 'has another depth' : 'has other marks, texts or holding tabs';
}

function partChanges(nested: Part | undefined, row: Rows['part'] | undefined): Change[] {
  const now = row && !row.removed && row.quantity > 0 ? partOfRow(row) : undefined;
  const name = nested?.id ?? now?.id ?? '';
  const [before, after] = [nested?.quantity ?? 0, now?.quantity ?? 0];
  const change = (kind: Change['kind'], text: string): Change => ({
    kind,
    name,
    before,
    after,
    message: `${quote(name)} ${text}.`,
  });
  if (!nested) return now ? [change('PART_ADDED', `was added, with a quantity of ${after}`)] : [];
  if (!now) return [change('PART_REMOVED', 'is no longer to be cut')];
  return [
    before !== after && change('QUANTITY', `had a quantity of ${before}, and now has ${after}`),
    differ(nested, now, SHAPE) &&
      traitsOf(nested).digest !== traitsOf(now).digest &&
      change('SHAPE', reshaping(nested, now)),
    (differ(nested, now, RULES) || nested.minQuality !== now.minQuality) &&
      change('RULES', 'has other rules for how it may lie'),
    now.id !== name && change('PART_RENAMED', `is now called ${quote(now.id)}`),
  ].filter((each) => each !== false);
}

/** A job of release 0.1.0 does not know its parts' rows, which are then found by name. */
async function changedParts(
  { db }: Tenant,
  projectId: string,
  job: Job,
  frozen: Origins['project'],
): Promise<Change[]> {
  const all = await db.part.findMany({
    where: { projectId },
    select: { id: true, name: true, removed: true },
    orderBy: { removed: 'desc' },
  });
  const idOfName = new Map(all.map(({ id, name }) => [name, id]));
  const nested = new Map(
    job.parts.map((part, at) => [frozen?.partIds[at] ?? idOfName.get(part.id) ?? part.id, part]),
  );
  const changed = await db.part.findMany({
    where: { projectId, stamp: { gt: frozen?.stamp ?? -1 } },
    orderBy: { id: 'asc' },
  });
  const kept = new Set(all.map(({ id }) => id));
  return [
    ...changed.flatMap((row) => partChanges(nested.get(row.id), row)),
    ...[...nested].flatMap(([id, part]) => (kept.has(id) ? [] : partChanges(part, undefined))),
  ];
}

async function changedGarments({ db }: Tenant, project: Rows['project'], job: Job): Promise<Change[]> {
  const bundles = await bundlesIn(db, project);
  const rows =
    bundles.length === 0
      ? []
      : await db.part.findMany({
          where: { projectId: project.id, removed: false, quantity: { gt: 0 } },
          select: { id: true, name: true, quantity: true },
        });
  const gist = (all: readonly Bundle[]): unknown[] =>
    all
      .map(({ quantity, sameDirection, pieces }) =>
        [quantity, sameDirection, pieces.map(({ count }) => count).sort()].join(),
      )
      .sort();
  const isSame = isDeepStrictEqual(gist(coveredBundles(bundles, rows)), gist(job.bundles ?? []));
  return isSame
    ? []
    : [{ kind: 'GARMENTS', name: '', message: 'The parts are bundled into other garments.' }];
}

async function newShortfalls(
  tenant: Tenant,
  projectId: string,
  frozen: Origins['project'],
): Promise<Change[]> {
  const known = new Set(frozen?.shortfalls.map(({ message }) => message));
  return (await shortfallsOf(tenant, projectId)).flatMap(({ name, quantity, isCertain, message }) =>
    isCertain && !known.has(message) ? { kind: 'SHORTFALL' as const, name, after: quantity, message } : [],
  );
}

function changedDistances(project: Rows['project'], job: Job, frozen: Origins['project']): Change[] {
  const now = settingsOf(project);
  return (['spacing', 'margin'] as const)
    .filter((name) => frozen && now[name] !== frozen[name] && now[name] !== job[name])
    .map((name) => ({ kind: 'DISTANCES', name, message: `The project has another ${name}.` }));
}

const geometryOf = (stock: Stock): object =>
  pick(JSON.parse(JSON.stringify(stock)), [
    'kind',
    'length',
    'width',
    'maxLength',
    'outline',
    'holes',
    'zones',
  ]);

/** A count matters only where there is now too little for the layout, or more for the parts that it left out. */
async function changedStock(
  tenant: Tenant,
  row: Rows['job'],
  job: Job,
  { stock, project: frozen }: Origins,
): Promise<Change[]> {
  const layouts = await layoutsOf(tenant, row.id);
  // Once it is cut, the shelf has changed through the job itself.
  if (layouts.some(({ cutAt }) => cutAt)) return [];
  const latest = layouts.at(-1);
  const { uses = [], missing = 0 } = latest ? await figuresOf(tenant, latest) : {};
  const choices = frozen?.choices && (await choicesOf(tenant, row.projectId));
  const changes = await Promise.all(
    stock.map(async ({ id: name, stockItemId, priceCents }): Promise<(Change | false)[]> => {
      const nested = job.stock.find(({ id }) => id === name);
      if (!stockItemId || !nested) return [];
      const change = (
        kind: Change['kind'],
        text: string,
        before?: number | null,
        after?: number | null,
      ): Change => ({ kind, name, before, after, message: `${quote(name)} ${text}.` });
      const item = await tenant.load.one('stockItem', stockItemId);
      const choice = choices?.find(({ stockItem }) => stockItem.id === stockItemId);
      if (!item || (choices && !choice))
        return [change('STOCK_REMOVED', item ? 'is no longer chosen' : 'was deleted')];
      const most = Math.min(item.quantity ?? Infinity, choice?.quantity ?? Infinity);
      const used = uses.find((use) => use.stock === name)?.pieces ?? 0;
      const counts = [nested.quantity, most < Infinity ? most : null] as const;
      return [
        !isDeepStrictEqual(geometryOf(nested), geometryOf(stockOfItem(item))) &&
          change('STOCK_SHAPE', 'has another size or other defects'),
        item.priceCents !== priceCents &&
          change('STOCK_PRICE', 'has another price', priceCents, item.priceCents),
        most < used && change('STOCK_QUANTITY', `is used ${used} times, and only ${most} may be`, ...counts),
        missing > 0 &&
          Boolean(choices) &&
          most > (nested.quantity ?? Infinity) &&
          change('STOCK_QUANTITY', 'has more to cut from', ...counts),
      ];
    }),
  );
  const added = (choices ?? [])
    .filter(
      ({ stockItem: { id, quantity } }) =>
        quantity !== 0 && stock.every(({ stockItemId }) => stockItemId !== id),
    )
    .map(
      ({ stockItem: { name } }): Change => ({
        kind: 'STOCK_ADDED',
        name,
        message: `${quote(name)} can now be cut from too.`,
      }),
    );
  return [...changes.flat().filter((each) => each !== false), ...added];
}

/** Empty for a job that was given a document of its own. */
export async function changesSince(tenant: Tenant, row: Rows['job']): Promise<Change[]> {
  const origins = await storedOrigins(tenant, row.id);
  const isOfSweep = async (): Promise<boolean> =>
    (await tenant.load.one('jobGroup', row.groupId))?.kind === 'SWEEP';
  if (!origins.project && !origins.stock.some(({ stockItemId }) => stockItemId) && !(await isOfSweep()))
    return [];
  const [project, job] = await Promise.all([
    tenant.load.parent('project', row.projectId),
    storedJob(tenant, row.id),
  ]);
  const stock = await changedStock(tenant, row, job, origins);
  if (project.stamp === origins.project?.stamp) return stock;
  const parts = await changedParts(tenant, project.id, job, origins.project);
  return [
    ...parts,
    ...(await newShortfalls(tenant, project.id, origins.project)),
    ...(await changedGarments(tenant, project, job)),
    ...stock,
    ...changedDistances(project, job, origins.project),
  ];
}
