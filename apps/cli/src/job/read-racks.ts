import type { InputOptions } from '@offcut/formats/on-demand';
import type { Stock } from '@offcut/model';
import { type Rack, rackItemOf } from '@offcut/planning';
import type { InputFiles } from '../files/input-files.ts';
import type { StockFlags } from '../flags/commands.ts';
import type { ReadingFlags } from '../flags/groups.ts';
import { flagValue } from '../flags/values.ts';
import { warn } from '../terminal/print.ts';
import { inputOptions } from './read-inputs.ts';
import { stockTerms } from './stock-flags.ts';

/** One `--stock FILE[:QUANTITY[:COST]]`. */
async function rackFromFile(text: string, files: InputFiles, options: InputOptions): Promise<Rack> {
  const [, path, quantity, cost] = /^(.*?)(?::([-\d.]*)(?::([-\d.]*))?)?$/s.exec(text) ?? [];
  const given = flagValue('--stock', text, () => stockTerms(quantity, cost));
  const { readRack } = await import('@offcut/formats');
  const { warnings, ...rack } = await readRack(await files.read(path), path, {
    ...options,
    folder: files.folderOf(path),
  });
  warn(warnings);
  const items = rack.items.map((item) => ({
    ...item,
    stock: { ...item.stock, quantity: given.quantity ?? item.stock.quantity },
    priceCents: given.cost === undefined ? item.priceCents : 100 * given.cost,
  }));
  return { ...rack, items };
}

/** The sheets, and then the files of `--stock`. `amend` sees each file's rack by itself. */
export async function readRacks(
  sheets: readonly Stock[],
  flags: StockFlags & ReadingFlags,
  files: InputFiles,
  amend = (rack: Rack, _path: string): Rack => rack,
): Promise<Rack> {
  const racks: Rack[] = [{ items: sheets.map(rackItemOf) }];
  for (const text of flags.stock ?? [])
    racks.push(amend(await rackFromFile(text, files, inputOptions(flags)), text));
  return {
    items: racks.flatMap(({ items }) => items),
    materials: racks.flatMap(({ materials = [] }) => materials),
  };
}
