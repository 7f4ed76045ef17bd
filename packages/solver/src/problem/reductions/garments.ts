// Bundles as plain parts. Each one-way garment is given its direction beforehand, and its pieces become parts
// with that single angle. Afterwards the copies are dealt out to the garments.
import { type Degrees, degreesApart } from '@offcut/geometry';
import {
  type Bundle,
  byId,
  InputError,
  type Job,
  listedAnglesAt,
  type Part,
  type Placement,
  partOf,
  quote,
  type Sheet,
} from '@offcut/model';
import { expandRepeats } from '../plan.ts';
import { Catalog, COARSE } from '../shapes/catalog.ts';
import { freshId, type Reduction, unreduced } from './reduction.ts';

type Label = NonNullable<Placement['garment']>;

/** The copies of a part that belong to garments of one direction, or of none. */
interface Lot {
  readonly id: string;
  readonly part: Part;
  readonly angle: Degrees | undefined;
  readonly labels: Label[];
}

const liesAt = (part: Part, rotation: Degrees, angle: Degrees): boolean =>
  listedAnglesAt(part, rotation)?.some((listed) => degreesApart(listed, angle) < 1e-6) ?? true;

/** The angles that all pieces allow, those at which they also fit the stock first. */
function sharedAngles(job: Job, pieces: readonly Part[]): Degrees[] {
  const listed = pieces.flatMap(({ rotations }) => (rotations === 'free' ? [] : rotations));
  const shared = [...new Set(listed)].filter((angle) => pieces.every((piece) => liesAt(piece, angle, angle)));
  const fits = (angle: Degrees): boolean => {
    const catalog = new Catalog(
      { ...job, parts: pieces.map((piece) => ({ ...piece, rotations: [angle] })) },
      COARSE,
    );
    return pieces.every(({ id }) => job.stock.some((stock) => catalog.mayFit(id, stock.id)));
  };
  const fitting = shared.filter(fits);
  return fitting.length > 0 ? fitting : shared;
}

/** Each garment's direction: as the placements that exist ask, and the rest head to tail in equal numbers. */
function directions(job: Job, bundle: Bundle, placed: readonly Placement[]): (Degrees | undefined)[] {
  const pieces = bundle.pieces.map(({ part }) => partOf(job, part));
  const angles = bundle.sameDirection ? sharedAngles(job, pieces) : [];
  const begun = (angle: Degrees): number =>
    Math.max(
      ...bundle.pieces.map(({ count }, index) => {
        const piece = pieces[index];
        if (piece.rotations === 'free') return 0;
        const own = placed.filter(
          (at) => at.part === piece.id && (at.garment?.bundle ?? bundle.id) === bundle.id,
        );
        return Math.ceil(own.filter((at) => liesAt(piece, at.rotation, angle)).length / count);
      }),
    );
  const chosen = angles
    .flatMap((angle) => Array<Degrees>(begun(angle)).fill(angle))
    .slice(0, bundle.quantity);
  const opposite = angles.find((angle) => degreesApart(angle, angles[0]) > 179.999) ?? angles[0];
  let lead = chosen.filter((angle) => angle === angles[0]).length * 2 - chosen.length;
  while (chosen.length < bundle.quantity) {
    chosen.push(lead > 0 ? opposite : angles[0]);
    lead += lead > 0 ? -1 : 1;
  }
  return chosen;
}

function lotsOf(job: Job, placed: readonly Placement[]): Lot[] {
  const taken = byId(job.parts);
  const lots = new Map<string, Lot>();
  for (const bundle of job.bundles ?? []) {
    directions(job, bundle, placed).forEach((direction, index) => {
      for (const piece of bundle.pieces) {
        const part = partOf(job, piece.part);
        const angle = part.rotations === 'free' ? undefined : direction;
        const id = angle === undefined ? part.id : freshId(`${part.id} at ${angle}`, taken);
        const lot = lots.get(id) ?? { id, part, angle, labels: [] };
        lots.set(id, lot);
        for (let copy = 0; copy < piece.count; copy++)
          lot.labels.push({ bundle: bundle.id, number: index + 1 });
      }
    });
  }
  return [...lots.values()];
}

/** Renames placements to the lots that they can belong to. Those that no lot has room for keep their part's id. */
function sorter(lots: readonly Lot[]): (placement: Placement) => Placement {
  const room = new Map(lots.map((lot) => [lot, lot.labels.length]));
  return ({ garment: _, ...placement }) => {
    for (const [lot, left] of room) {
      const { part, angle } = lot;
      if (left === 0 || angle === undefined || part.id !== placement.part) continue;
      if (!liesAt(part, placement.rotation, angle)) continue;
      room.set(lot, left - 1);
      return { ...placement, part: lot.id };
    }
    return placement;
  };
}

function labelled(sheets: readonly Sheet[], lots: readonly Lot[]): Sheet[] {
  const dealers = new Map(lots.map((lot) => [lot.id, { part: lot.part.id, labels: lot.labels.values() }]));
  return expandRepeats(sheets).map((sheet) => ({
    ...sheet,
    placements: sheet.placements.map((placement) => {
      const dealer = dealers.get(placement.part);
      const garment = dealer?.labels.next().value;
      return { ...placement, part: dealer?.part ?? placement.part, ...(garment && { garment }) };
    }),
  }));
}

export function withoutBundles(original: Job, start?: readonly Sheet[]): Reduction {
  const { bundles, pinned, ...plain } = original;
  if (!bundles?.length) return unreduced(original, start);
  const lots = lotsOf(
    original,
    (start ?? pinned ?? []).flatMap((sheet) => sheet.placements),
  );
  const oneWay = lots.filter((lot) => lot.angle !== undefined);
  const spare = (part: Part): number =>
    oneWay.reduce((left, lot) => left - (lot.part === part ? lot.labels.length : 0), part.quantity);
  const parts = [
    ...original.parts.map((part) => ({ ...part, quantity: spare(part) })).filter((part) => part.quantity > 0),
    ...oneWay.map(({ id, part, angle = 0, labels }) => ({
      ...part,
      id,
      rotations: [angle],
      quantity: labels.length,
    })),
  ];
  const sorted = <Item extends Pick<Sheet, 'placements'>>(sheets?: readonly Item[]): Item[] | undefined => {
    const sort = sorter(lots);
    return sheets?.map((sheet) => ({ ...sheet, placements: sheet.placements.map(sort) }));
  };
  const job = { ...plain, parts, pinned: sorted(pinned) };
  const known = byId(parts);
  const stray = job.pinned?.flatMap((sheet) => sheet.placements).find(({ part }) => !known.has(part));
  if (stray) {
    throw new InputError(
      `A pinned ${quote(stray.part)} lies in a direction that no garment has left. Turn or unpin it.`,
    );
  }
  // Labels would tell repeated sheets apart. Only one-way garments need them at that price.
  const needsLabels = (sheets: readonly Sheet[]): boolean =>
    bundles.some((bundle) => bundle.sameDirection) || sheets.every((sheet) => sheet.repeat === 1);
  return {
    job,
    start: sorted(start),
    restore: (sheets) => (needsLabels(sheets) ? labelled(sheets, lots) : sheets),
  };
}
