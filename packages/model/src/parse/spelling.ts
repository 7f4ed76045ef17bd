const bare = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

/** True if so many letters added, dropped, changed or swapped with a neighbour turn one word into the other. */
export function withinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const rest = (skipA: number, skipB: number): boolean =>
    withinEdits(a.slice(same + skipA), b.slice(same + skipB), edits - 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (swapped && rest(2, 2));
}

/** Short words allow fewer slips, or "notes" would be taken for "holes" and "z" for "x". */
const slipsAllowed = (word: string): number => (word.length <= 2 ? 0 : word.length <= 6 ? 1 : 2);

/** What other programs call our fields. */
const OTHER_NAMES = new Map([
  ['qty', 'quantity'],
  ['count', 'quantity'],
  ['quantities', 'quantity'],
  ['quality', 'minQuality'],
  ['angles', 'rotations'],
  ['rotate', 'rotations'],
  ['orientations', 'rotations'],
  ['angle', 'rotation'],
  ['mirror', 'mirrored'],
  ['mirrored', 'mirror'],
  ['gap', 'spacing'],
  ['price', 'cost'],
  ['pins', 'pinned'],
  ['pair', 'paired'],
  ['length', 'maxLength'],
]);

/** Words that programs add on purpose, and that happen to lie near one of ours. */
const ORDINARY_WORDS = new Set(['file', 'location', 'placed']);

/** The known word that an unknown one was probably meant to be. */
export function likelyMeant(word: string, known: readonly string[]): string | undefined {
  const typed = bare(word);
  if (ORDINARY_WORDS.has(typed)) return undefined;
  const otherName = OTHER_NAMES.get(typed);
  if (otherName && known.includes(otherName)) return otherName;
  for (let edits = 0; edits <= 2; edits++) {
    const match = known.find((key) => edits <= slipsAllowed(key) && withinEdits(typed, bare(key), edits));
    if (match !== undefined) return match;
  }
  return typed.length < 4 ? undefined : known.find((key) => bare(key).startsWith(typed));
}
