// What is repaired, or cannot be, when a drawing's lines are made into parts.
import { quote } from '../../quote.ts';
import { counted } from '../phrases.ts';
import { byKind, inDrawing } from '../sentence.ts';
import type { Voice } from '../voice.ts';

/** `gap` is the tolerance that the drawing was read with. */
type Gap = { gap: number };
type Size = { length: number; width: number };

const raise = (gap: number, { advice, length }: Voice): string => `raise ${advice.gap} from ${length(gap)}`;

export const CONTOURS = {
  'segments-joined': inDrawing(({ count }) => `joined loose segments into ${counted(count, 'contour')}.`),
  'gap-closed': inDrawing<Gap>(
    ({ count, gap }, { length }) => `closed ${counted(count, 'gap')} of at most ${length(gap)}.`,
  ),
  'open-contour': byKind({
    'left-out': inDrawing<Gap>(
      ({ count, gap }, voice) =>
        `left out ${counted(count, 'open contour')}. Join the ends, or ${raise(gap, voice)}.`,
    ),
    'kept-as-marks': inDrawing<Gap>(
      ({ count, gap }, voice) =>
        `kept ${counted(count, 'open line')} inside a part as marks. If a hole was meant: join the ends, or ${raise(gap, voice)}.`,
    ),
    'closed-as-filled': inDrawing(
      ({ count }) => `closed ${counted(count, 'open path')} with a line, as the fill shows.`,
    ),
  }),
  'inside-open-contour': inDrawing(
    ({ count }) =>
      `left out ${counted(count, 'closed contour')} inside an open one, as the holes of a broken part.`,
  ),
  'shared-edge': inDrawing(
    ({ count }) =>
      `separated ${counted(count, 'contour')} from a neighbour along a shared edge. If that line is a bend, put it on a layer of its own.`,
  ),
  'doubled-line': inDrawing(({ count }) => `dropped ${counted(count, 'line')} drawn on top of another.`),
  'doubled-contour': inDrawing(
    ({ count }) => `dropped ${counted(count, 'contour')} drawn on top of another.`,
  ),
  speck: byKind({
    line: inDrawing<{ under: number }>(
      ({ count, under }, { length }) =>
        `dropped ${counted(count, 'stray line')} under ${length(under)} long.`,
    ),
    loop: inDrawing(({ count }) => `dropped ${counted(count, 'tiny loop')} at the corners of open lines.`),
  }),
  'small-loop': inDrawing(
    ({ count }) =>
      `found small loops where the line crosses itself in ${counted(count, 'contour')}. They are cut as drawn.`,
  ),
  'self-crossing': inDrawing(
    ({ count }) =>
      `${counted(count, 'contour crosses itself', 'contours cross themselves')}. Check the drawing: all of it is nested, and it is cut as drawn.`,
  ),
  'overlapping-contours': inDrawing(
    ({ count }) =>
      `found ${counted(count, 'pair')} of closed contours that overlap. Such outlines are read as separate parts, and holes as one opening. Check the drawing.`,
  ),
  'fill-rule': byKind({
    merged: inDrawing(({ count }) => `merged the overlapping outlines of ${counted(count, 'filled path')}.`),
    'painted-over': inDrawing(
      ({ count }) =>
        `left out ${counted(count, 'inner contour')} that the nonzero fill rule paints over. For a hole, give the path a stroke or the evenodd rule.`,
    ),
  }),
  island: inDrawing(
    ({ count }, { advice }) =>
      `read ${counted(count, 'island in a hole as a part', 'islands in holes as parts')}. If the outermost contour is a sheet or a border, ${advice.dropBorder} or ${advice.ignoreLayer}.`,
  ),
  'possible-border': inDrawing<Size>(
    ({ length, width }, { size, advice }) =>
      `read the rectangle of ${size(length, width)} around everything as a part. If it is a border or a sheet around the parts, ${advice.dropBorder}.`,
  ),
  'border-dropped': inDrawing<Size & { lines: number }>(
    ({ length, width, lines }, { size }) =>
      `left out a border of ${size(length, width)}, in ${counted(lines, 'line')}.`,
  ),
  'tiny-part': inDrawing<{ under: number }>(
    ({ count, under }, { length }) =>
      `read ${counted(count, 'part')} under ${length(under)} across. Delete any that is a stray.`,
  ),
  'identical-shapes': byKind({
    alike: inDrawing(({ count }) => `counted identical shapes as copies of ${counted(count, 'part')}.`),
    'styles-differ': inDrawing<{ part: string }>(
      ({ part }) => `the copies of ${quote(part)} differ in layer or colour. All are cut like the first.`,
    ),
  }),
  'tags-ignored': inDrawing(
    ({ count }) =>
      `read ${counted(count, 'exported part')} by geometry alone, since the lines no longer match Offcut's tags.`,
  ),
};
