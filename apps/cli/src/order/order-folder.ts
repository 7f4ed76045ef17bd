// The folder of `order --out`.
import { mkdir, readdir } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { ORDER_PAPERS, type OrderOptions, outputFormatOf } from '@offcut/formats/on-demand';
import { InputError, type Warning } from '@offcut/model';
import { someOf } from '@offcut/model/warnings';
import { causeOf } from '../files/system-error.ts';
import type { OrderFlags } from '../flags/orders.ts';
import { flagValue } from '../flags/values.ts';

const listed = (texts: readonly string[]): string[] => texts.flatMap((text) => text.split(','));

function paper(name: string): (typeof ORDER_PAPERS)[number] {
  const found = ORDER_PAPERS.find((each) => each === name);
  if (found) return found;
  throw new InputError(`Choose from ${ORDER_PAPERS.join(', ')}.`);
}

export function chosenFiles({ format, only }: OrderFlags): Pick<OrderOptions, 'formats' | 'papers'> {
  const formatOf = (extension: string): ReturnType<typeof outputFormatOf> =>
    outputFormatOf(extension.replace(/^\.?/, '.'));
  return {
    formats: format && listed(format).map((text) => flagValue('--format', text, formatOf)),
    papers: only && listed(only).map((text) => flagValue('--only', text, paper)),
  };
}

export async function prepareFolder(out: string): Promise<void> {
  try {
    await mkdir(out, { recursive: true });
  } catch (error) {
    throw new InputError(`Cannot make the folder ${out}: ${causeOf(error)}.`);
  }
}

/** An earlier order's cut file or quote looks like part of this one. Each is known by what `order` puts beside it. */
export async function staleFiles(out: string, fresh: readonly string[]): Promise<Warning[]> {
  const namesIn = (folder: string): Promise<string[]> => readdir(join(out, folder)).catch(() => []);
  const found: string[] = [];
  for (const entry of await namesIn('')) {
    const names = await namesIn(entry);
    if (entry === 'quotes' || names.includes('lines.json'))
      found.push(...names.map((name) => join(out, entry, name)));
    if (/^purchases\.(pdf|csv)$/.test(entry)) found.push(join(out, entry));
  }
  const written = new Set(fresh);
  const stale = found
    .filter((path) => !written.has(path))
    .map((path) => relative(out, path).replaceAll(sep, '/'));
  if (stale.length === 0) return [];
  return [
    {
      code: 'stale-sheets',
      message: `These files in ${out} are from an earlier run, not this one: ${someOf(stale)}.`,
    },
  ];
}
