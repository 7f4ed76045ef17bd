// A job has one material: the parts of no other come into it, and no other's stock.
import { type Input, orderOf } from '@offcut/formats/on-demand';
import { InputError, type Stock } from '@offcut/model';
import { groupByMaterial, type MaterialName, planOrder, pricer, type Rack, withCost } from '@offcut/planning';
import { estimate } from '@offcut/solver';
import { counted } from '../terminal/figures.ts';
import { note, warn } from '../terminal/print.ts';
import { copiesIn } from '../terminal/summary.ts';
import { materialList, materialsOf } from './choose-material.ts';

/** Refuses an input of several. */
export function onlyMaterial(input: Input, rack?: Rack): MaterialName | undefined {
  const { lines } = orderOf(input);
  const materials = materialsOf(lines, rack);
  if (materials.length > 1)
    throw new InputError(
      `${input.name} has parts in ${materials.length} materials, which cannot share a sheet: ${materialList(materials)}. Choose one with --material and --thickness, or nest them all with offcut order.`,
    );
  warn(groupByMaterial(lines, rack).warnings.filter(({ code }) => code === 'finishes-mixed'));
  const unnamed = copiesIn(lines.flatMap(({ material, part }) => (material ? [] : part)));
  if (materials.length === 1 && unnamed > 0)
    note(
      `warning: No material is named for ${counted(unnamed, 'part')}. All are nested as ${materialList(materials)}.`,
    );
  return materials[0];
}

/** Stock without materials. A piece from a file that has no price is worth its area of the priced stock. */
export function pricedStock({ items }: Rack, fromFlags: number): Stock[] {
  const price = pricer(items, undefined);
  return items.map((item, index) =>
    withCost(item.stock, index < fromFlags && item.priceCents === undefined ? null : price(item)),
  );
}

/** The input on its material's part of the rack, with that material's grain, spacing and margin. */
export async function onRack(input: Input, named: MaterialName | undefined, rack: Rack): Promise<Input> {
  const { stocked } = groupByMaterial([], rack);
  const [first] = rack.items.flatMap(({ material }) => material ?? []);
  const others = rack.items.flatMap(({ material }) => (material && stocked.find(material)) ?? []);
  if (!named && others.some((each) => each !== others[0]))
    throw new InputError(
      `The stock is of several materials, and the parts name none: ${materialList([...new Set(others)])}. Choose one with --material and --thickness.`,
    );
  const material = named ?? first;
  const { lines, bundles } = orderOf(input);
  const own = stocked.find(material) ?? stocked.findOnly(material) ?? material;
  const { nests, warnings } = await planOrder(
    { lines: lines.map((line) => ({ ...line, material })), bundles },
    { ...rack, items: rack.items.map((item) => ({ ...item, material: item.material ?? own })) },
    estimate,
    { usual: input.settings },
  );
  if (nests.length === 0) throw new InputError(warnings.map(({ message }) => message).join(' '));
  warn(warnings);
  const { version: _, parts, ...settings } = nests[0].job;
  return { ...input, parts, settings: { ...input.settings, ...settings } };
}
