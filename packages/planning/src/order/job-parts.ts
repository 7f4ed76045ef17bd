// From the lines of one material to the parts of its job.
import { type Bundle, idGiver, type Part } from '@offcut/model';
import type { NestLine } from './nest.ts';
import type { Destination, OrderLine } from './order.ts';

/** Earliest first, and those without a date last. */
export const byDue = ({ due: a = '~' }: Destination, { due: b = '~' }: Destination): number =>
  a < b ? -1 : Number(a > b);

/** The first of a part's angles lays its grain along the sheet's. */
export function alongGrain({ rotations }: Part): Part['rotations'] {
  return rotations === 'free' ? [0, 180] : rotations.filter((angle) => (angle - rotations[0]) % 180 === 0);
}

/** A line's own priority goes first, and its due date decides among equals. */
function prioritiesOf(lines: readonly OrderLine[]): (line: OrderLine) => number {
  const keyOf = ({ part, due }: OrderLine): string => `${part.priority ?? 0} ${due}`;
  const ranks = new Map<string, number>();
  for (const line of [...lines].sort(
    (a, b) => (a.part.priority ?? 0) - (b.part.priority ?? 0) || byDue(b, a),
  ))
    if (!ranks.has(keyOf(line))) ranks.set(keyOf(line), ranks.size);
  return (line) => ranks.get(keyOf(line)) ?? 0;
}

/** Numbers equal values alike, and writes each object out only once. */
function numberer(): (value: object | undefined) => number {
  const [byObject, byText] = [new Map<object | undefined, number>(), new Map<string, number>()];
  return (value) => {
    const known = byObject.get(value);
    if (known !== undefined) return known;
    const text = JSON.stringify(value) ?? '';
    const number = byText.get(text) ?? byText.size;
    byText.set(text, number);
    byObject.set(value, number);
    return number;
  };
}

interface Terms {
  readonly hasGrain: boolean;
  /** The earliest due are to be placed first. */
  readonly goesByDue: boolean;
  readonly bundles: readonly Bundle[];
}

export interface JobParts {
  readonly parts: Part[];
  readonly lines: NestLine[];
  readonly bundles: Bundle[];
}

/** Lines of the same part are nested as one, whoever they are for, so that sheets can repeat. */
export function jobPartsOf(lines: readonly OrderLine[], { hasGrain, goesByDue, bundles }: Terms): JobParts {
  const priorityOf = goesByDue ? prioritiesOf(lines) : undefined;
  const [numberOf, freeId] = [numberer(), idGiver(lines.map(({ part }) => part.id))];
  const inGarments = new Set(bundles.flatMap(({ pieces }) => pieces.map(({ part }) => part)));
  const parts = new Map<string, Part>();

  const held = lines.map((line): NestLine => {
    const { id, customer, order, due } = line;
    const part = {
      ...line.part,
      ...(hasGrain && !line.ignoresGrain && { rotations: alongGrain(line.part) }),
      ...(priorityOf && { priority: priorityOf(line) }),
    };
    const { id: name, quantity, outline, holes, source, rotations, tilt, mirror, minQuality } = part;
    const rules = [rotations, tilt, mirror, minQuality, part.priority ?? 0, Boolean(part.filler)];
    const key = JSON.stringify([
      name,
      [outline, holes, source].map(numberOf),
      rules,
      inGarments.has(id) && id,
    ]);
    const earlier = parts.get(key);
    const merged = {
      ...part,
      id: earlier?.id ?? freeId(name),
      quantity: quantity + (earlier?.quantity ?? 0),
    };
    parts.set(key, merged);
    return { id, name: line.label ?? name, part: merged.id, quantity, customer, order, due };
  });

  const partOfLine = new Map(held.map(({ id, part }) => [id, part]));
  const own = bundles.flatMap((bundle) => {
    const pieces = bundle.pieces.flatMap((piece) => {
      const part = partOfLine.get(piece.part);
      return part === undefined ? [] : { ...piece, part };
    });
    return pieces.length > 0 ? { ...bundle, pieces } : [];
  });
  return { parts: [...parts.values()], lines: held, bundles: own };
}
