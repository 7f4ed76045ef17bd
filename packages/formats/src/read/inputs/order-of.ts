import { idGiver, type Part } from '@offcut/model';
import type { Order, OrderLine } from '@offcut/planning';
import { type Input, inputLines } from './input.ts';

/**
 * The order lines of any input: one for each row of a list, and for each other part. The first line of a part has the
 * part's id, so the pieces of a garment name their lines.
 */
export function orderOf(input: Input): Order {
  const parts = new Map(input.parts.map((part) => [part.id, part]));
  const freeId = idGiver(parts.keys());
  const lines = inputLines(input).map(
    ({ part, name, quantity, ...rest }): OrderLine => ({
      id: freeId(part),
      part: { ...(parts.get(part) as Part), id: name, quantity },
      ...rest,
    }),
  );
  const { bundles } = input.settings;
  return bundles ? { lines, bundles } : { lines };
}

/** The input with only some of its lines, such as those of one material. `keep` is given the lines of `orderOf`. */
export function keepLines(input: Input, keep: (line: OrderLine) => boolean): Input {
  const { settings } = input;
  const all = orderOf(input).lines;
  const kept = inputLines(input).filter((_, index) => keep(all[index]));
  const left = new Map<string, { name: string; quantity: number }>();
  for (const { part, name, quantity } of kept)
    left.set(part, { name, quantity: quantity + (left.get(part)?.quantity ?? 0) });

  // A part gets its own name back if that is now free, unless a garment or a pin may know it by its id.
  const freeId = idGiver([...left.values()].map(({ name }) => name));
  const isNamed = settings.bundles || settings.pinned;
  const ids = new Map([...left].map(([id, { name }]) => [id, isNamed ? id : freeId(name)]));
  const isKept = ({ part }: { part: string }): boolean => left.has(part);
  const bundles = settings.bundles
    ?.map((bundle) => ({ ...bundle, pieces: bundle.pieces.filter(isKept) }))
    .filter(({ pieces }) => pieces.length > 0);
  const pinned = settings.pinned?.map((sheet) => ({ ...sheet, placements: sheet.placements.filter(isKept) }));
  return {
    ...input,
    parts: input.parts.flatMap((part) => {
      const [id, quantity] = [ids.get(part.id), left.get(part.id)?.quantity];
      return id === undefined || quantity === undefined ? [] : { ...part, id, quantity };
    }),
    settings: { ...settings, ...(bundles && { bundles }), ...(pinned && { pinned }) },
    lines: kept.map((line) => ({ ...line, part: ids.get(line.part) ?? line.part })),
  };
}
