import type { PhysicalSheet } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import { difference, partition, union } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { checkRange, invalid, type Optional } from '../input/checks.ts';
import { type Consent, describe } from './accept-layouts.ts';
import { cutOne, cutSheetAt, openSheet, whereIs } from './cut-sheets.ts';
import { settle } from './settle.ts';
import { linesOn, type SheetState, stateOf } from './sheet-state.ts';
import type { Place } from './sheets.ts';

type Spoilage = { readonly spoiled: boolean } & Optional<{
  placements: readonly number[];
  line: string;
  copies: number;
  whole: boolean;
}>;

/** From the placements that are spoiled to those that will be. */
function changeOf(
  sheet: PhysicalSheet,
  { placements, line, copies, whole, spoiled }: Spoilage,
): (before: readonly number[]) => number[] {
  if ([placements, line, whole].filter(Boolean).length !== 1)
    throw invalid('placements', 'Give one of placements, line with copies, or whole.');
  if (!line) {
    const chosen = placements ?? [...sheet.copies.keys()];
    for (const placement of chosen) checkRange('placements', placement, 0, sheet.copies.length - 1);
    return (before) => (spoiled ? union(before, chosen) : difference(before, chosen));
  }
  const own = linesOn(sheet).find(({ id }) => id === line)?.placements;
  if (!own) throw invalid('line', `Sheet ${sheet.number} holds no copy of that line.`);
  if (typeof copies !== 'number' || !spoiled)
    throw invalid('copies', "Say how many of the line's copies on this sheet are spoiled. It may be 0.");
  checkRange('copies', copies, 0, own.length);
  return (before) => {
    const known = new Set(before);
    const spoiledFirst = partition(own, (placement) => known.has(placement)).flat();
    return [...difference(before, own), ...spoiledFirst.slice(0, copies)];
  };
}

export async function spoilCopies(
  tenant: Tenant,
  row: Rows['layout'],
  input: Place & Spoilage & Consent,
): Promise<SheetState> {
  const { nest, sheet } = await openSheet(tenant, row, input);
  const change = changeOf(sheet, input);
  return tenant.change(async (tx) => {
    const stored = await cutSheetAt(tx, nest, sheet);
    if (!stored && !(input.whole && input.spoiled))
      throw new Refusal('NOT_CUT', `Sheet ${sheet.number} is not marked as cut. Mark it first.`, 'repeat');
    if (!stored) await cutOne(tenant, tx, nest, sheet, input);
    const before = stored?.spoiled ?? [];
    const spoiled = change(before).sort((a, b) => a - b);
    await tx.cutSheet.updateMany({ where: whereIs(nest, sheet), data: { spoiled } });
    const added = spoiled.length - before.length;
    const details = { ...(await describe(tx, nest, sheet)), copies: Math.abs(added) };
    if (added !== 0) await tenant.audit(added > 0 ? 'sheet.spoil' : 'sheet.unspoil', nest.id, details, tx);
    return stateOf(tx, await settle(tx, nest), nest, sheet);
  });
}
