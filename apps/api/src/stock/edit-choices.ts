import type { Transaction } from '@offcut/db';
import type { Rows } from '../access/rows.ts';
import type { Merge } from '../edits/merge.ts';
import { oneLine } from '../input/checks.ts';
import { type Choice, type Clash, choicesIn, chooseStock, clashIn, noSuchStock } from './stock-choice.ts';

export interface ChoiceEdit {
  readonly stockItemId: string;
  /** 0 leaves it out, and null takes all there is. */
  readonly most?: number | null;
  readonly was?: unknown;
}

const save = (
  tx: Transaction,
  project: Rows['project'],
  choices: readonly Choice[],
  clash: Clash,
): Promise<void> =>
  chooseStock(
    tx,
    project,
    choices.map(({ stockItem, quantity }) => ({ stockItemId: stockItem.id, quantity })),
    clash,
  );

/** Changes some of a project's stock. Other stock that cannot be used with it is a conflict. */
export async function editChoices(
  tx: Transaction,
  project: Rows['project'],
  edits: readonly ChoiceEdit[],
  merge: Merge,
): Promise<void> {
  const choices = new Map((await choicesIn(tx, [project.id])).map((choice) => [choice.stockItem.id, choice]));
  const items = await tx.stockItem.findMany({
    where: { id: { in: edits.map(({ stockItemId }) => oneLine(stockItemId)) } },
  });
  const before = new Set(choices.keys());
  for (const { stockItemId, most = null, was } of edits) {
    const stockItem = items.find(({ id }) => id === stockItemId);
    if (!stockItem || (stockItem.removedAt && most !== 0)) throw noSuchStock('stockEdits');
    const { quantity: stored } = choices.get(stockItemId) ?? { quantity: 0 };
    const { most: quantity = stored } = merge.values(stockItem, { most: stored }, { most }, was);
    if (quantity === 0) choices.delete(stockItemId);
    else choices.set(stockItemId, { stockItem, quantity });
  }
  const clash = await clashIn(tx, project.id);
  const all = [...choices.values()];
  const added = all.filter(({ stockItem }) => !before.has(stockItem.id));
  const rivals = all.filter(
    (choice) => !added.includes(choice) && added.some((other) => clash(choice.stockItem, other.stockItem)),
  );
  const [mine, theirs] = [added, rivals].map((some) => some.map(({ stockItem }) => stockItem.name));
  const losers = rivals.length === 0 || merge.prevails(project, 'stock', mine, theirs) ? rivals : added;
  await save(
    tx,
    project,
    all.filter((choice) => !losers.includes(choice)),
    // What was chosen before may clash since a material has changed, and must not block this edit.
    (a, b) => !before.has(a.id) && !before.has(b.id) && clash(a, b),
  );
}

/** Chooses an item, in place of any that cannot be used with it. */
export async function addChoice(
  tx: Transaction,
  project: Rows['project'],
  stockItem: Rows['stockItem'],
): Promise<void> {
  const clash = await clashIn(tx, project.id);
  const kept = (await choicesIn(tx, [project.id])).filter((choice) => !clash(choice.stockItem, stockItem));
  await save(tx, project, [...kept, { stockItem, quantity: null }], () => false);
}
