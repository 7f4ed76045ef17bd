import { boxLength, boxWidth, normalizeDegrees, ringBounds } from '@offcut/geometry';
import { addTo, idGiver, type Part, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { foldName } from '@offcut/planning';
import { pick } from 'es-toolkit/object/pick';
import type { Input, InputLine } from '../inputs/input.ts';
import { loadDrawing } from '../load-drawing.ts';
import type { DrawingOptions } from '../sketch.ts';
import type { Item, PartsList } from './parts-list.ts';
import { sizeWarnings } from './size-checks.ts';

const materialKey = ({ material }: Item): string =>
  material ? `${material.thickness} ${foldName(material.name)}` : '';

/** All that a row asks for, but for how many, for whom and when. */
export function requestOf(item: Item): string {
  const { path, part, name, unit, rules } = item;
  return JSON.stringify([path ?? [part?.outline, part?.holes], name, unit, rules, materialKey(item)]);
}

/** A row's angles count from the grain, which the first of a drawn part's own rotations lays along x. */
function rotationsOf({ rotations: own }: Part, listed: Part['rotations'] | undefined): Part['rotations'] {
  if (listed === undefined || listed === 'free' || own === 'free' || own[0] === 0) return listed ?? own;
  return listed.map((angle) => normalizeDegrees(angle + own[0]));
}

/** One of each, as the row names and turns them. */
function asListed(parts: readonly Part[], { name, rules }: Item): Part[] {
  const idOf = (part: Part): string => (parts.length === 1 ? (name ?? part.id) : part.id);
  return parts.map((part) => ({
    ...part,
    ...rules,
    rotations: rotationsOf(part, rules.rotations),
    id: idOf(part),
  }));
}

/** Rows that differ only in quantity, customer, order or due date. */
interface Request {
  readonly item: Item;
  readonly parts: readonly Part[];
  quantity: number;
  ids: readonly string[];
}

/** Gives the parts unique ids. One name in two materials is no news, since they are never nested together. */
function giveIds(list: string, requests: readonly Request[]): Warning[] {
  const freeId = idGiver(requests.flatMap(({ parts }) => parts.map(({ id }) => id)));
  const taken = new Set<string>();
  const changes = new Map<string, { from: string; to: string }[]>();
  for (const request of requests)
    request.ids = request.parts.map(({ id: from }) => {
      const [to, key] = [freeId(from), JSON.stringify([from, materialKey(request.item)])];
      if (taken.has(key)) addTo(changes, request.item.path ?? list, { from, to });
      taken.add(key);
      return to;
    });
  return [...changes].map(([file, some]) => warning('id-renamed', { file, changes: some }));
}

/** Reads the drawings of a list. A row's quantity multiplies everything in its drawing. */
export async function listedParts(list: PartsList, options: DrawingOptions): Promise<Input> {
  const drawings = new Map<string, readonly Part[]>();
  const warnings = [...list.warnings];
  const partsOf = async (item: Item): Promise<readonly Part[]> => {
    if (item.part) return [{ ...item.part, quantity: 1 }];
    const unit = item.unit ?? options.unit;
    const key = `${unit}:${item.path}`;
    let parts = drawings.get(key);
    if (!parts) {
      const drawing = await loadDrawing(await item.file.read(), item.path, { ...options, unit });
      parts = drawing.parts;
      drawings.set(key, parts);
      warnings.push(...drawing.warnings);
    }
    return asListed(parts, item);
  };

  const requests = new Map<string, Request>();
  const rows: [Item, Request][] = [];
  const checks = new Map(list.sizeChecks.map((check) => [check.row, check]));
  for (const item of list.items.filter(({ quantity }) => quantity > 0)) {
    const key = requestOf(item);
    const request = requests.get(key) ?? { item, parts: await partsOf(item), quantity: 0, ids: [] };
    request.quantity += item.quantity;
    requests.set(key, request);
    rows.push([item, request]);
    const check = checks.get(item.row);
    if (!check || request.parts.length !== 1) continue;
    const box = ringBounds(request.parts[0].outline);
    warnings.push(...sizeWarnings(list.name, check, [boxLength(box), boxWidth(box)]));
  }
  const renamed = giveIds(list.name, [...requests.values()]);
  return {
    name: list.name,
    parts: [...requests.values()].flatMap(({ parts, ids, quantity }) =>
      parts.map((part, at) => ({ ...part, id: ids[at], quantity: part.quantity * quantity })),
    ),
    settings: {},
    warnings: [...warnings, ...renamed],
    lines: rows.flatMap(([item, { parts, ids }]) =>
      parts.map(
        ({ id, quantity }, at): InputLine => ({
          ...pick(item, ['material', 'customer', 'order', 'due', 'ignoresGrain']),
          ...(parts.length === 1 && pick(item, ['label'])),
          ...{ part: ids[at], name: id, quantity: quantity * item.quantity },
        }),
      ),
    ),
  };
}
