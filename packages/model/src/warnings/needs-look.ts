// Which of a drawing's warnings need a person's eye.

/** Repairs and omissions that are nearly always right. A code that is not here is a problem. */
const NOTES = new Set([
  ...['read-by-look', 'clipped', 'overrun', 'several-pages'],
  ...[
    'segments-joined',
    'gap-closed',
    'doubled-line',
    'doubled-contour',
    'speck',
    'small-loop',
    'identical-shapes',
    'island',
    'other-plane',
  ],
  ...['annotation', 'hidden', 'paper-space', 'layer-ignored', 'read-as-marks', 'not-cut', 'fill-rule'],
  ...['border-dropped', 'garment-unfolded', 'text-outside', 'mark-trimmed', 'part-gone', 'column-ignored'],
]);
const ABOUT_THE_UNIT = new Set(['unit-assumed', 'unusual-size', 'unit-conflict']);

export const isAboutUnit = (code: string): boolean => ABOUT_THE_UNIT.has(code);

/** `unit` is the name of the one that the drawing was read in, and `chosenUnit` one that was chosen for it. */
export function needsLook(
  { unit, chosenUnit }: { readonly unit?: string | null; readonly chosenUnit?: string | null },
  code: string,
): boolean {
  if (!isAboutUnit(code)) return !NOTES.has(code);
  // A chosen unit is settled. So is the odd pixel of an old Inkscape, which the file's own version tells.
  return !chosenUnit && !(code === 'unit-assumed' && /^pixels, 90/.test(unit ?? ''));
}
