// What the papers share: their words for materials, dates and money, and how a file is named and ended.

import { boxLength, boxWidth } from '@offcut/geometry';
import { InputError, MM_PER_UNIT, quote, type Stock, stockBounds, type Unit } from '@offcut/model';
import { type MaterialName, materialLabel } from '@offcut/planning';
import { EXTENSION } from '../output.ts';
import type { Amounts } from '../reports/pdf/amounts.ts';
import { COLORS, type Report } from '../reports/pdf/report.ts';
import { decimal } from '../text/frame.ts';
import { isImperial } from './label-sizes.ts';
import type { PaperOptions, Written } from './options.ts';

export function extensionOf<Known extends string>(
  fileName: string,
  what: string,
  known: readonly Known[],
): Known {
  const extension = EXTENSION.exec(fileName)?.[0].slice(1).toLowerCase();
  const found = known.find((each) => each === extension);
  if (found) return found;
  throw new InputError(`${quote(fileName)} cannot hold ${what}. End it in .${known.join(' or .')}.`);
}

export const written = (name: string, bytes: Uint8Array): Written => ({
  files: [{ name, bytes }],
  warnings: [],
});

export async function finished(name: string, report: Report): Promise<Written> {
  return { ...written(name, await report.finish()), warnings: report.warnings };
}

/** A thickness needs more places than a length, and is never given in metres or feet. */
export function materialIn(unit: Unit, material: MaterialName | undefined): string {
  const [small, places] = isImperial(unit) ? (['in', 4] as const) : (['mm', 3] as const);
  return materialLabel(
    material,
    (thickness) => `${decimal(thickness / MM_PER_UNIT[small], places)} ${small}`,
  );
}

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}

export function stockSizeIn(amounts: Amounts, stock: Stock): string {
  if (stock.kind === 'roll') return `Roll, ${amounts.exact(stock.width)} wide`;
  const box = stockBounds(stock);
  return amounts.size(boxLength(box), boxWidth(box)) + (stock.kind === 'shape' ? ' overall' : '');
}

/** The title of one of the shop's own papers, with the order, the shop and the date under it. Gives where it ends. */
export function drawTitle(
  report: Report,
  heading: string,
  { title, shop, date = today() }: PaperOptions,
): number {
  const { x, y, width } = report.body;
  report.write(heading, x, y + 16, { size: 20, bold: true });
  const facts = report.legible([title, shop?.name, date].filter(Boolean).join('  ·  '));
  report.write(report.wrap(facts, width, 1)[0], x, y + 33, { color: COLORS.faint });
  return y + 45;
}
