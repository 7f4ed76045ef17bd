// Fills of one colour that overlap look like one shape, less what blank ones take out of it.
import { type Region, subtract, unite } from '@offcut/geometry';
import { placeOf, type Reading } from '../meaning/reading.ts';
import { groupBy } from '../repair/group-by.ts';
import { type Patch, patchesOf, type Stack } from './patches.ts';
import { charge, contoursOf, regionOf } from './regions.ts';

/** The patches that hang together through one colour or a blank, for each patch that is in such a set. */
function tanglesOf(pairs: readonly (readonly [Patch, Patch])[]): Map<Patch, Patch[]> {
  const tangles = new Map<Patch, Patch[]>();
  for (const pair of pairs) {
    const [more, fewer] = pair
      .map((patch) => tangles.get(patch) ?? [patch])
      .sort((a, b) => b.length - a.length);
    if (more === fewer) continue;
    for (const patch of fewer) more.push(patch);
    for (const patch of [more[0], ...fewer]) tangles.set(patch, more);
  }
  return tangles;
}

/** What stays of each colour when the patches are painted in their order. */
function paint(patches: readonly Patch[], { blank, report }: Reading): Patch[] {
  const inks = groupBy(patches, ({ color }) => color);
  inks.delete(blank);
  return [...inks].flatMap(([ink, [first]]) => {
    let painted: Region[] = [];
    let erased: Region[] = [];
    const erase = (): void => {
      if (erased.length > 0) charge(painted, report);
      if (painted.length > 0 && erased.length > 0) painted = subtract(painted, erased);
      erased = [];
    };
    for (const { outline, holes, color } of patches) {
      if (color === blank) erased.push(regionOf(outline, holes, report));
      if (color !== ink) continue;
      erase();
      painted.push(regionOf(outline, holes, report));
    }
    erase();
    return patchesOf(
      painted.length > 0 ? contoursOf(unite(painted), first.outline.figure, report) : [],
      report,
    );
  });
}

/** More overlaps than this are a picture, and uniting them takes seconds. */
const MOST_UNASKED = 1500;

/** `patches` are in the order of painting. Undefined if none changes. */
export function uniteOverlaps(
  patches: readonly Patch[],
  { bases, crossings, joints }: Stack,
  reading: Reading,
): Patch[] | undefined {
  const { blank, doubts } = reading;
  const blend = ([a, b]: readonly [Patch, Patch]): boolean =>
    a.color === b.color || a.color === blank || b.color === blank;
  const overlapping = crossings.filter(blend);
  // Fills that only touch may be parts that share an edge.
  const blended = [...overlapping, ...joints];
  const likely = overlapping.length === 0 || blended.length > MOST_UNASKED ? 'separate' : 'unite';
  const answers = blended.map(([, { outline }]) => doubts.decide('overlaps', likely, placeOf(outline)));
  if (answers[0] !== 'unite') return undefined;
  const tangles = tanglesOf([...blended, ...[...bases].filter(blend)]);
  const crossed = new Set(blended.map(([patch]) => tangles.get(patch)));
  const sets = groupBy(patches, (patch) => (crossed.has(tangles.get(patch)) ? tangles.get(patch) : patch));
  // White shapes on nothing are parts too.
  const asPainted = (set: Patch[]): Patch[] =>
    paint(set, set.every(({ color }) => color === blank) ? { ...reading, blank: undefined } : reading);
  return [...sets.values()].flatMap((set) => (set.length > 1 ? asPainted(set) : set));
}
