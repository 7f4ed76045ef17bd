import type { Bundle } from '@offcut/model';
import type { OrderLine } from '@offcut/planning';
import { Refusal } from '@offcut/runtime';
import type { Rows } from '../access/rows.ts';
import { given } from '../input/checks.ts';
import { freeName, partOfRow } from '../parts/part-document.ts';
import { type Settings, settingsOf } from '../projects/project-settings.ts';
import type { MaterialOrder } from './material-order.ts';
import type { Asking } from './plan-lines.task.ts';

/** As many of each bundle's garments as the quantities still cover. A piece that is left out of the job leaves its bundle. */
export function coveredBundles(
  bundles: readonly Bundle[],
  rows: readonly Pick<Rows['part'], 'id' | 'quantity'>[],
): Bundle[] {
  const parts = new Map(rows.map(({ id, quantity }) => [id, { id, left: quantity }]));
  const names = new Set<string>();
  return bundles.flatMap(({ id, sameDirection, ...bundle }) => {
    const pieces = bundle.pieces.flatMap(({ part, count }) => {
      const row = parts.get(part);
      return row ? [{ row, count }] : [];
    });
    const quantity = Math.min(
      bundle.quantity,
      ...pieces.map(({ row, count }) => Math.floor(row.left / count)),
    );
    if (pieces.length === 0 || quantity === 0) return [];
    for (const { row, count } of pieces) row.left -= quantity * count;
    return [
      {
        id: freeName(id, names),
        quantity,
        sameDirection,
        pieces: pieces.map(({ row, count }) => ({ part: row.id, count })),
      },
    ];
  });
}

export const noParts = (): Refusal =>
  new Refusal(
    'NO_PARTS',
    'The project has no parts to cut. Upload a drawing, or raise a quantity.',
    'projectId',
  );

/** A material's own go before the project's. */
export function distancesOf({
  project,
  material,
}: Pick<MaterialOrder, 'project' | 'material'>): Pick<Settings, 'spacing' | 'margin'> {
  const { spacing, margin } = settingsOf(project);
  return { spacing: material?.spacing ?? spacing, margin: material?.margin ?? margin };
}

function lineOf(row: Rows['part']): OrderLine {
  const { id, customer, orderNumber: order, due, ignoresGrain } = row;
  return { id, part: partOfRow(row), ignoresGrain, ...given({ customer, order, due }) };
}

/** `asked` holds the settings that the submission itself gives. */
export function askingOf(order: MaterialOrder, asked: Partial<Settings>): Asking {
  const { project, parts, bundles, material } = order;
  if (parts.length === 0) throw noParts();
  const { spacing, margin, fill } = { ...settingsOf(project), ...distancesOf(order), ...asked };
  return {
    lines: parts.map(lineOf),
    bundles: coveredBundles(bundles, parts),
    material,
    spacing,
    margin,
    fill,
  };
}
