import { addTo, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { materialLabel } from '../materials/label.ts';
import type { Material, MaterialName } from '../materials/material.ts';
import { MaterialIndex } from '../materials/material-index.ts';
import { foldName } from '../materials/names.ts';
import type { Rack, RackItem } from '../rack/rack.ts';
import type { OrderLine } from './order.ts';

/** The lines and the stock of one material, or of none. */
export interface MaterialGroup {
  readonly material?: Material;
  readonly lines: OrderLine[];
  readonly items: RackItem[];
}

export interface Grouping {
  /** Those with lines, in the order of their first. */
  readonly groups: readonly MaterialGroup[];
  /** The materials that the rack has items of. */
  readonly stocked: MaterialIndex;
  readonly warnings: readonly Warning[];
}

/** Looks each spelling up once, however many rows have it. */
function once<Found>(find: (name: MaterialName) => Found): (name?: MaterialName) => Found | undefined {
  const found = new Map<string, Found>();
  return (asked) => {
    if (!asked) return undefined;
    const key = `${asked.thickness} ${asked.name}\n${asked.finish}`;
    if (!found.has(key)) found.set(key, find(asked));
    return found.get(key);
  };
}

/** Says so where lines of several finishes share their stock. */
function finishWarnings({ material, lines }: MaterialGroup): Warning[] {
  const finishes = new Map(
    lines.flatMap(({ material: own }) => (own?.finish ? [[foldName(own.finish), own.finish]] : [])),
  );
  const facts = { material: materialLabel(material), finishes: [...finishes.values()] };
  return finishes.size > 1 ? [warning('finishes-mixed', facts)] : [];
}

/** Only names that are the same come together. A near one stays apart. */
export function groupByMaterial(lines: readonly OrderLine[], rack: Rack = { items: [] }): Grouping {
  const [known, others] = [new MaterialIndex(rack.materials), new MaterialIndex()];
  const warnings: Warning[] = [];
  const ofItem = once((name) => known.find(name) ?? known.add(name));
  const ofLine = once((asked) => {
    const name = known.resolve(asked);
    const same = known.find(name);
    const only = same ? undefined : known.findOnly(name);
    if (only)
      warnings.push(warning('thickness-assumed', { material: name.name, taken: materialLabel(only) }));
    return same ?? only ?? others.find(name) ?? others.add(name);
  });

  const items = new Map<Material | undefined, RackItem[]>();
  for (const item of rack.items) addTo(items, ofItem(item.material), item);
  const stocked = [...items.keys()].flatMap((material) => material ?? []);
  // A list that says nothing of materials can only mean the one that the rack holds.
  const isPlain = items.size === 1 && lines.every(({ material }) => !material);
  const groups = new Map<Material | undefined, MaterialGroup>();
  for (const line of lines) {
    const material = isPlain ? stocked[0] : ofLine(line.material);
    const group = groups.get(material) ?? { material, lines: [], items: items.get(material) ?? [] };
    group.lines.push(line);
    groups.set(material, group);
  }
  warnings.push(...[...groups.values()].flatMap(finishWarnings));
  return { groups: [...groups.values()], stocked: new MaterialIndex(stocked), warnings };
}
