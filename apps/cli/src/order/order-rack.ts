import { InputError, type Stock } from '@offcut/model';
import { groupByMaterial, type OrderLine, type Rack, rackItemOf } from '@offcut/planning';
import type { InputFiles } from '../files/input-files.ts';
import type { OrderFlags } from '../flags/orders.ts';
import { flagValue, size } from '../flags/values.ts';
import { materialsOf } from '../job/choose-material.ts';
import { readRacks } from '../job/read-racks.ts';
import { parseSheet, rollOf } from '../job/stock-flags.ts';
import { note } from '../terminal/print.ts';

/** A file that names no material at all, such as a drawn remnant, is of the order's only one. */
function named(rack: Rack, path: string, lines: readonly OrderLine[]): Rack {
  if (rack.items.some(({ material }) => material) || lines.some(({ material }) => !material)) return rack;
  const [material, ...others] = materialsOf(lines);
  if (others.length === 0) return { ...rack, items: rack.items.map((item) => ({ ...item, material })) };
  note(
    `warning: ${path} names no material, and the order has several, so it is not used. List it in the rack.`,
  );
  return rack;
}

/** The files of `--stock`, and `--sheet` or `--roll` for each material that they lack. */
export async function orderRack(
  lines: readonly OrderLine[],
  own: readonly Stock[] | undefined,
  flags: OrderFlags,
  files: InputFiles,
): Promise<Rack> {
  if (flags.roll !== undefined && flags.sheet)
    throw new InputError('--roll cannot be mixed with --sheet. Choose one kind.');
  const given = [
    ...(flags.sheet ?? []).map((text) => flagValue('--sheet', text, parseSheet)),
    ...(flags.roll === undefined ? [] : [rollOf(own, flagValue('--roll', flags.roll, size))]),
  ];
  const spare = given.length > 0 || flags.stock ? given : own;
  if (!spare)
    throw new InputError(
      'There is no stock to nest on. Add --stock FILE with your rack, or --sheet LENGTHxWIDTH.',
    );
  const rack = await readRacks([], flags, files, (each, path) => named(each, path, lines));
  const lacking = groupByMaterial(lines, rack).groups.filter(({ items }) =>
    items.every(({ isRemnant, stock }) => isRemnant || stock.kind === 'shape'),
  );
  const added = lacking.flatMap(({ material }) => spare.map((stock) => ({ ...rackItemOf(stock), material })));
  return { ...rack, items: [...rack.items, ...added] };
}
