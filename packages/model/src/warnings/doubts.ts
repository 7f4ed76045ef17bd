// Where a drawing can be read in more than one way. Answers are stored with drawings, so none may be renamed.

/** Each doubt's answers, with the label of the choice that gives it. */
export const DOUBTS = {
  border: {
    drop: 'Leave out the rectangle around everything',
    keep: 'The rectangle around everything is a part',
  },
  background: {
    drop: 'The rectangle under everything is a background',
    keep: 'The rectangle under everything is a part',
  },
  enclosed: { holes: 'Holes of a broken part: leave them out', parts: 'Parts, with a stray line round them' },
  views: { main: 'Views of one part: cut the largest', all: 'Each view is a part' },
  concentric: {
    counterbore: 'Counterbores: only the inner circle goes through',
    disc: 'Holes, each with a disc in it',
  },
  dividers: { cut: 'The lines across divide it into parts', mark: 'One part, with the lines as marks' },
  crossings: { join: 'Lines that cross make corners', open: 'Lines that cross are left open' },
  tabs: {
    keep: 'Holding tabs: leave the gaps uncut',
    close: 'Close the gaps, and cut all round',
    open: 'Open lines, not a contour',
  },
  hatches: { cut: 'A filled hatch is a part', ignore: 'Leave the hatch out' },
  dashes: { cut: 'Dashed outlines are cut', ignore: 'Dashed outlines are construction' },
  colours: { engrave: 'The other colours are engraved', cut: 'Every colour is cut' },
  fills: { engrave: 'Filled shapes are engraved', cut: 'Filled shapes are cut out' },
  bleed: {
    print: 'The fill is print that bleeds past the cut line',
    part: 'The fill is a part, and the line its hole',
  },
  stacked: {
    parts: 'Each colour is a part of its own',
    engrave: 'The colours on top are engraved',
    holes: 'The colours on top are holes',
  },
  overlaps: { unite: 'Overlapping fills are one part', separate: 'Each fill is a part of its own' },
  strokes: { middle: 'Cut along the middle of the thin line', edges: 'Cut both edges of the thin line' },
  labels: { mark: 'Labels on a pattern piece, with its grain', cut: 'Shapes to cut out, with no grain' },
  groups: { together: 'A group moves as one part', apart: 'Each shape is a part of its own' },
} as const;

export type Doubt = keyof typeof DOUBTS;
export type Answer<Name extends Doubt> = keyof (typeof DOUBTS)[Name] & string;
export type Answers = { readonly [Name in Doubt]?: Answer<Name> };

/** Undefined if there is no such doubt or answer. */
export function labelOfAnswer(doubt: string, answer: string): string | undefined {
  const answers: object = Object.entries(DOUBTS).find(([name]) => name === doubt)?.[1] ?? {};
  return Object.entries(answers).find(([name]) => name === answer)?.[1];
}
