// What is said where a drawing can be read in more than one way. The other ways are the warning's `choices`.
import type { Answer, Doubt } from '../doubts.ts';
import { counted } from '../phrases.ts';
import { type InDrawing, inDrawing } from '../sentence.ts';
import type { Voice } from '../voice.ts';

type Told = { readonly [Name in Doubt]?: Partial<Record<Answer<Name>, (count: number) => string>> };

const pairs = (count: number): string => `${counted(count, 'pair')} of circles round one centre`;
const gapped = (count: number): string => `${counted(count, 'contour')} with short gaps`;
const filled = (count: number): string => counted(count, 'filled shape');

/** For each answer that can be the likelier. */
const TOLD: Told = {
  border: { drop: () => 'took the rectangle around everything for a border or a sheet, not a part.' },
  background: {
    drop: () => 'took the filled rectangle under the whole page for a background.',
    keep: () => 'took the filled rectangle under the whole page for a part. It may be a background.',
  },
  views: {
    main: () => 'took the outlines in line with the largest for its side views, and left them out.',
    all: () => 'read the outlines in line with the largest as parts. They may be its side views.',
  },
  concentric: {
    counterbore: (count) => `took ${pairs(count)} for counterbores: only the inner circle goes through.`,
    disc: (count) => `read ${pairs(count)} as a hole with a disc in it. They may be counterbores.`,
  },
  dividers: {
    cut: (count) => `divided ${counted(count, 'grid')} into parts.`,
    mark: (count) => `took the lines across ${counted(count, 'part')} for marks. They may divide it.`,
  },
  crossings: {
    join: (count) =>
      `made ${counted(count, 'contour')} of lines that cross, and dropped their overshooting ends.`,
  },
  tabs: {
    keep: (count) => `took ${gapped(count)} to have holding tabs. The gaps stay uncut.`,
    open: (count) => `left ${gapped(count)} open. The gaps may be slips, or left on purpose.`,
  },
  hatches: { cut: (count) => `cut round ${counted(count, 'edge')} of a filled hatch that has no outline.` },
  dashes: {
    cut: (count) =>
      `cut ${counted(count, 'dashed contour')} as the outline round other lines. It may be construction.`,
    ignore: (count) =>
      `left out ${counted(count, 'dashed rectangle')} round the parts. It may be an outline.`,
  },
  colours: {
    engrave: (count) => `took ${counted(count, 'contour')} in another colour than the outline for engraving.`,
    cut: (count) =>
      `cut ${counted(count, 'contour')} in another colour than the outline. That may be engraving.`,
  },
  fills: {
    engrave: (count) => `took ${filled(count)} in the outline's own colour for engraving.`,
    cut: (count) =>
      `took ${counted(count, 'filled circle')} in the outline's own colour for holes. That may be engraving.`,
  },
  bleed: {
    print: (count) => `took ${filled(count)} just outside a line for print that bleeds past the cut.`,
  },
  enclosed: {
    parts: (count) =>
      `read the shapes inside ${counted(count, 'open line')} as parts. They may be the holes of a broken one.`,
  },
  stacked: {
    parts: (count) => `read ${filled(count)} on top of another colour as separate parts.`,
    engrave: (count) => `took ${filled(count)} on top of another shade for engraving.`,
  },
  overlaps: {
    separate: (count) =>
      `read filled shapes that touch or overlap in ${counted(count, 'place')} as separate parts.`,

    unite: (count) => `united filled shapes that overlap, as they look, in ${counted(count, 'place')}.`,
  },
  strokes: {
    edges: (count) =>
      `cut both edges of ${counted(count, 'thin band')}. It may be a stroke that was turned into an outline.`,

    middle: (count) => `took ${counted(count, 'thin band')} for outlined strokes, and cut along the middle.`,
  },
  labels: {
    cut: (count) =>
      `cut the circles on ${counted(count, 'part')} with an arrow. It may be a pattern piece with its grain.`,

    mark: (count) =>
      `took the arrow on ${counted(count, 'piece')} for its grain, and all else on it for marks.`,
  },
  groups: {
    apart: (count) => `read the shapes in ${counted(count, 'group')} like a dotted letter as separate parts.`,
  },
};

type Raised = { kind: Doubt; taken: string };

export const DOUBT = {
  /** `kind` is the doubt, and `taken` the answer that was taken. One of a later release has no sentence. */
  doubt: (raised: Raised & InDrawing, voice: Voice): string | undefined => {
    const answers: Partial<Record<string, (count: number) => string>> = TOLD[raised.kind] ?? {};
    const told = answers[raised.taken];
    return told && inDrawing(({ count }) => told(count))(raised, voice);
  },
};
