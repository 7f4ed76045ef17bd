import { normalizeDegrees } from '@offcut/geometry';
import type { Part } from '@offcut/model';
import { combineInputs } from '../inputs/combine.ts';
import type { Input } from '../inputs/input.ts';
import { loadDrawing } from '../load-drawing.ts';
import type { DrawingOptions } from '../sketch.ts';
import type { PartsList } from './parts-list.ts';

type Item = PartsList['items'][number];

/** All that a row asks for, but for how many. */
export const requestOf = ({ path, name, unit, rules }: Item): string =>
  JSON.stringify([path, name, unit, rules]);

/** Rows that differ only in quantity add up. */
function merged(items: readonly Item[]): Item[] {
  const byRequest = new Map<string, Item>();
  for (const item of items) {
    const earlier = byRequest.get(requestOf(item))?.quantity ?? 0;
    byRequest.set(requestOf(item), { ...item, quantity: earlier + item.quantity });
  }
  return [...byRequest.values()].filter(({ quantity }) => quantity > 0);
}

/** A row's angles count from the grain, which the first of a drawn part's own rotations lays along x. */
function rotationsOf({ rotations: own }: Part, listed: Part['rotations'] | undefined): Part['rotations'] {
  if (listed === undefined || listed === 'free' || own === 'free' || own[0] === 0) return listed ?? own;
  return listed.map((angle) => normalizeDegrees(angle + own[0]));
}

function asListed(parts: readonly Part[], { name, quantity, rules }: Item): Part[] {
  const idOf = (part: Part): string => (parts.length === 1 ? (name ?? part.id) : part.id);
  return parts.map((part) => ({
    ...part,
    ...rules,
    rotations: rotationsOf(part, rules.rotations),
    id: idOf(part),
    quantity: part.quantity * quantity,
  }));
}

/** Reads the drawings of a list. A row's quantity multiplies everything in its drawing. */
export async function listedParts(list: PartsList, options: DrawingOptions): Promise<Input> {
  const drawings = new Map<string, readonly Part[]>();
  const warnings = [...list.warnings];
  const inputs: Input[] = [];
  for (const item of merged(list.items)) {
    const unit = item.unit ?? options.unit;
    const key = `${unit}:${item.path}`;
    let parts = drawings.get(key);
    if (!parts) {
      const drawing = await loadDrawing(await item.file.read(), item.path, {
        ...options,
        unit,
      });
      parts = drawing.parts;
      drawings.set(key, parts);
      warnings.push(...drawing.warnings);
    }
    inputs.push({ name: item.path, parts: asListed(parts, item), settings: {}, warnings: [] });
  }
  const combined = combineInputs(inputs, list.name);
  return { ...combined, warnings: [...warnings, ...combined.warnings] };
}
