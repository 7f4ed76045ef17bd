import { cosSin, type Degrees, type Point, toDegrees } from '@offcut/geometry';
import { heading, transformText } from '@offcut/geometry/curves';
import { compose, rotation, scaling, translation } from '@offcut/geometry/matrix';
import type { SourceText } from '@offcut/model';
import type { DxfRecord, Vector } from './record.ts';
import { cross, direction, type Frame, fromAbove, normalOf, objectFrame, unit, within } from './space.ts';
import { paragraphLines, plainText } from './strings.ts';

const ANCHORS = ['start', 'middle', 'end'] as const;

/** By vertical alignment: how many heights the baseline lies above the alignment point. */
const BASELINE_RISE = [0, 0.3, -0.5, -1];

function upright(
  text: string,
  at: Point,
  height: number,
  anchor: SourceText['anchor'] = 'start',
): SourceText {
  return { text, at, height, rotation: 0, ...(anchor !== 'start' && { anchor }) };
}

/** Aligned and fitted text runs from its first point to its second. */
const runOf = (record: DxfRecord): Degrees => toDegrees(heading(record.point(10), record.point(11)));

function singleLine(record: DxfRecord, frame: Frame): SourceText[] {
  const horizontal = record.number(72);
  const vertical = horizontal === 4 ? 2 : record.number(record.type === 'TEXT' ? 73 : 74);
  const isStretched = horizontal === 3 || horizontal === 5;
  const isAligned = (horizontal > 0 || vertical > 0) && !isStretched && record.has(11);
  const height = Math.abs(record.number(40));
  const at: Point = [0, isAligned ? height * (BASELINE_RISE[vertical] ?? 0) : 0];
  const anchor = isAligned ? ANCHORS[horizontal === 4 ? 1 : horizontal] : 'start';
  const matrix = compose(
    fromAbove(within(frame, objectFrame(record, record.number(30)))),
    translation(...record.point(isAligned ? 11 : 10)),
    rotation(record.number(50, isStretched && record.has(11) ? runOf(record) : 0)),
    scaling(record.flag(71, 2) ? -1 : 1, record.flag(71, 4) ? -1 : 1),
  );
  return [transformText(upright(plainText(record.text(1) ?? '').trimEnd(), at, height, anchor), matrix)];
}

/** In heights. */
const LINE_PITCH = 5 / 3;

function paragraph(record: DxfRecord, frame: Frame): SourceText[] {
  const chunks = record.values.filter((_, position) => record.codes[position] === 3);
  const lines = paragraphLines(chunks.join('') + (record.text(1) ?? '').trimEnd());
  const height = Math.abs(record.number(40));
  const pitch = height * LINE_PITCH * record.number(44, 1);
  const attachment = Math.max(0, record.number(71, 1) - 1);
  const top = (Math.floor(attachment / 3) / 2) * (height + pitch * (lines.length - 1));
  const listed = record.vector(11);
  const turned: Vector = direction(objectFrame(record), [...cosSin(record.number(50)), 0]);
  const xAxis = Math.hypot(...listed) > 0 ? unit(listed) : turned;
  const normal = normalOf(record);
  const matrix = fromAbove(within(frame, [xAxis, cross(normal, xAxis), normal, record.vector(10)]));
  return lines.map((line, row) =>
    transformText(upright(line, [0, top - height - row * pitch], height, ANCHORS[attachment % 3]), matrix),
  );
}

export const TEXT_TYPES: ReadonlySet<string> = new Set(['TEXT', 'ATTRIB', 'ATTDEF', 'MTEXT']);

/** One text for each line that is not blank. */
export function textsOf(whole: DxfRecord, frame: Frame): SourceText[] {
  // From R2018 an embedded object follows, which uses the same codes for other things.
  const record = whole.has(101) ? whole.slice(0, whole.codes.indexOf(101)) : whole;
  const texts = (record.type === 'MTEXT' ? paragraph : singleLine)(record, frame);
  return texts.filter(({ text }) => text.trim() !== '');
}
