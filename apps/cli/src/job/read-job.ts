// The parts and the stock that the flags name for one job. What knows of materials is loaded only when needed.
import type { Input } from '@offcut/formats/on-demand';
import type { Stock } from '@offcut/model';
import type { InputFiles } from '../files/input-files.ts';
import type { JobFlags } from '../flags/commands.ts';
import { warn } from '../terminal/print.ts';
import { readInputs } from './read-inputs.ts';
import { flagStock, withOwnIds } from './stock-flags.ts';

async function readParts(paths: readonly string[], flags: JobFlags, files: InputFiles): Promise<Input> {
  const input = await readInputs(paths, flags, files);
  if (flags.material === undefined && flags.thickness === undefined) return input;
  const { askedMaterial, withMaterial } = await import('./choose-material.ts');
  return withMaterial(input, askedMaterial(flags));
}

/** For a command that chooses its own stock. */
export async function readOneMaterial(
  paths: readonly string[],
  flags: JobFlags,
  files: InputFiles,
): Promise<Input> {
  const input = await readParts(paths, flags, files);
  if (input.lines?.some(({ material }) => material)) (await import('./one-material.ts')).onlyMaterial(input);
  warn(input.warnings);
  return input;
}

export async function readJobInputs(
  paths: readonly string[],
  flags: JobFlags,
  files: InputFiles,
): Promise<{ input: Input; stock: readonly Stock[] }> {
  if (!flags.stock) {
    const input = await readOneMaterial(paths, flags, files);
    return { input, stock: withOwnIds(flagStock(input.settings.stock, flags)) };
  }
  const input = await readParts(paths, flags, files);
  warn(input.warnings);
  const { onlyMaterial, onRack, pricedStock } = await import('./one-material.ts');
  const { readRacks } = await import('./read-racks.ts');
  const sheets = flagStock(undefined, flags);
  const rack = await readRacks(sheets, flags, files);
  const material = onlyMaterial(input, rack);
  if (rack.items.every((item) => !item.material))
    return { input, stock: withOwnIds(pricedStock(rack, sheets.length)) };
  const racked = await onRack(input, material, rack);
  return { input: racked, stock: racked.settings.stock ?? [] };
}
