import { type Bundle, InputError, type Part } from '@offcut/model';
import type { GarmentFlags, PartFlags } from '../flags/groups.ts';
import { count, flagValue } from '../flags/values.ts';
import { selectParts } from './select-parts.ts';

/** Parts and bundles as a job document gives them. `parseJob` adds the mirrored twin of a paired piece. */
interface Demand {
  readonly parts: readonly Part[];
  readonly bundles?: readonly Bundle[];
}

/** Applies `--garments`, `--pair`, `--same-direction` and `--quantity`. */
export function applyQuantityFlags(demand: Demand, flags: GarmentFlags & PartFlags): Demand {
  const garments = flagValue('--garments', flags.garments, count);
  const factor = flagValue('--quantity', flags.quantity, count) ?? 1;
  const isBundled = garments !== undefined || flags.pair || flags.sameDirection;
  const { parts, bundles } = isBundled ? withGarments(demand, garments, flags) : demand;
  const times = <Item extends { readonly quantity: number }>(item: Item): Item => ({
    ...item,
    quantity: item.quantity * factor,
  });
  return { parts: parts.map(times), bundles: bundles?.map(times) };
}

function withGarments({ parts, bundles }: Demand, garments: number | undefined, flags: GarmentFlags): Demand {
  const before = bundles?.length ? bundles : [oneGarment(parts, flags.pair ?? [])];
  if (before === bundles && flags.pair) {
    throw new InputError('--pair: the job has bundles of its own. Set "paired" on their pieces instead.');
  }
  const added = new Map<string, number>();
  for (const { pieces, quantity } of before) {
    for (const piece of pieces) {
      added.set(piece.part, (added.get(piece.part) ?? 0) + piece.count * ((garments ?? quantity) - quantity));
    }
  }
  return {
    parts: parts.map((part) => ({ ...part, quantity: part.quantity + (added.get(part.id) ?? 0) })),
    bundles: before.map((bundle) => ({
      ...bundle,
      quantity: garments ?? bundle.quantity,
      sameDirection: flags.sameDirection ?? bundle.sameDirection,
    })),
  };
}

function oneGarment(parts: readonly Part[], pairs: readonly string[]): Bundle {
  const required = parts.filter((part) => !part.filler);
  const paired = new Set(
    pairs.flatMap((name) => flagValue('--pair', name, (it) => selectParts(required, it))),
  );
  const pieces = required.map((part) => ({ part: part.id, count: part.quantity, paired: paired.has(part) }));
  return { id: 'garment', quantity: 1, pieces, sameDirection: false };
}
