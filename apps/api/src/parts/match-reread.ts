// Another reading of the same file is not reviewed as a revision is, so only a question can draw the eye to it.
import { editsOf } from './listed-values.ts';
import { FAR, type Match, NEAR } from './match-parts.ts';
import type { OldPart } from './old-parts.ts';
import { type Traits, unlikeness } from './traits.ts';

const isEdited = (old: OldPart): boolean => old.reshaped || Object.keys(editsOf(old)).length > 0;

/** A hole that becomes a pocket makes no other part. */
const outlineOf = (traits: Traits): Traits => ({ ...traits, holes: 0, holeArea: 0, centre: [0, 0] });

/** Asks wherever something that was typed would pass to a part of another outline, and nowhere else. */
export function rereadMatch(match: Match<OldPart>, traits: Traits, isUnitNew = false): Match<OldPart> {
  const { old, couldBe } = match;
  if (couldBe) return couldBe.some(isEdited) ? match : { old };
  if (!old || old.reshaped || !isEdited(old)) return match;
  const was = old.origin.traits;
  const apart = unlikeness(
    outlineOf(was),
    outlineOf(traits),
    isUnitNew ? Math.sqrt(traits.area / was.area) : 1,
  );
  if (apart <= NEAR) return match;
  return { old: apart < FAR ? old : undefined, couldBe: [old] };
}
