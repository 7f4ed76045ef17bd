import type { Doubt } from '@offcut/model/warnings';

const QUESTIONS: Partial<Record<string, string>> = {
  border: 'Is the frame a part?',
  background: 'Is the rectangle a background?',
  enclosed: 'Holes or parts?',
  views: 'One part or several?',
  concentric: 'Counterbores or discs?',
  dividers: 'Do the lines divide it?',
  crossings: 'Do crossing lines make corners?',
  tabs: 'What should become of the gaps?',
  hatches: 'Is the hatch a part?',
  dashes: 'Are dashed outlines cut?',
  colours: 'Are the other colours cut?',
  fills: 'Are filled shapes cut out?',
  bleed: 'Is the fill print, or a part?',
  stacked: 'What are the colours on top?',
  overlaps: 'Are overlapping fills one part?',
  strokes: 'Is the thin band a line?',
  labels: 'Labels or cut-outs?',
  groups: 'Does a group move as one part?',
} satisfies Record<Doubt, string>;

export const questionOf = (doubt: string): string => QUESTIONS[doubt] ?? 'Which reading is meant?';
