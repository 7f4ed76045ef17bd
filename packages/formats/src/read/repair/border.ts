// A drawing's border, or a sheet drawn around the parts, looks like a part whose holes are the real parts.
import { type Box, boxArea, boxesMeet, boxLength, boxWidth, growBox, pointBounds } from '@offcut/geometry';
import { BoxIndex, boxAround, curveStart, edgeBox, enclosingBox } from '@offcut/geometry/curves';
import type { Curve } from '@offcut/model';
import { choiceOf } from '../meaning/doubts.ts';
import type { Reading } from '../meaning/reading.ts';
import { type Report, rounded } from '../report.ts';
import type { DrawingOptions, Figure } from '../sketch.ts';
import { groupBy } from './group-by.ts';
import { TOUCHING } from './hierarchy.ts';
import type { Sorted } from './roles.ts';

/** A level or upright line, as a box without thickness. */
interface Rule {
  readonly box: Box;
  readonly figure: Figure;
}

/** ISO and ANSI paper, then plates and boards, in millimetres. */
const USUAL_SHEETS = [
  ...['297x210', '420x297', '594x420', '841x594', '1189x841'],
  ...['279.4x215.9', '431.8x279.4', '558.8x431.8', '863.6x558.8', '1117.6x863.6'],
  ...['2000x1000', '2500x1250', '3000x1500', '4000x2000', '2440x1220', '2438.4x1219.2', '3048x1524'],
].map((size) => size.split('x').map(Number));

const BORDER_LAYER = /border|frame|sheet(?!.?metal)|stock|title|format|rahmen|cadre|marco/i;

/** In millimetres: how far inside the paper's edge a second frame is looked for. */
const WIDEST_MARGIN = 26;

/** In millimetres, length and width together: a frame inside A4. */
const SMALLEST_PAPER = 400;

const spanOf = (box: Box): number => boxLength(box) + boxWidth(box);

const boxContains = (outer: Box, { minX, minY, maxX, maxY }: Box): boolean =>
  minX >= outer.minX && minY >= outer.minY && maxX <= outer.maxX && maxY <= outer.maxY;

function isRule(curve: Curve): boolean {
  if (curve.kind !== 'line') return false;
  const box = edgeBox(curve);
  return Math.min(boxLength(box), boxWidth(box)) < TOUCHING;
}

/** Near enough for telling what lies inside a border. */
const roughBox = ({ curves }: Figure): Box =>
  pointBounds(
    curves.flatMap((curve) => (curve.kind === 'line' ? [curve.from, curve.to] : [curveStart(curve)])),
  );

/** The rules that draw all four sides of a box, or none if a side is not drawn. */
function rulesAround(box: Box, rules: BoxIndex<Rule>): Rule[] {
  const { minX, minY, maxX, maxY } = box;
  const sides = [{ maxY: minY }, { minY: maxY }, { maxX: minX }, { minX: maxX }].map((edge) => {
    const side = { ...box, ...edge };
    const strip = growBox(side, 10 * TOUCHING);
    const along = rules.search(strip).filter((rule) => boxContains(strip, rule.box));
    return along.reduce((sum, rule) => sum + spanOf(rule.box), 0) > 0.99 * spanOf(side) ? along : [];
  });
  return sides.every((along) => along.length > 0) ? sides.flat() : [];
}

/** The rules of a second frame just inside the paper's edge, if there is one. */
function innerFrame(paper: Box, rules: BoxIndex<Rule>): Rule[] {
  const inside = growBox(paper, -1);
  const isLong = ({ box }: Rule): boolean =>
    boxLength(box) > Math.max(boxLength(paper) - 2 * WIDEST_MARGIN, 0.8 * boxLength(paper)) ||
    boxWidth(box) > Math.max(boxWidth(paper) - 2 * WIDEST_MARGIN, 0.8 * boxWidth(paper));
  const long = rules.items.filter((rule) => isLong(rule) && boxContains(inside, rule.box));
  const frame = enclosingBox(long.map(({ box }) => box));
  return long.length >= 4 && boxContains(growBox(frame, WIDEST_MARGIN), paper)
    ? rulesAround(frame, rules)
    : [];
}

/** The frames, and the title block that hangs on them. A closed shape without text in it is a part. */
function withTitleBlock(
  frames: readonly Rule[],
  rules: BoxIndex<Rule>,
  { labels }: Sorted,
  report: Report,
): Set<Figure> {
  const texts = new BoxIndex(labels, ({ text }) => boxAround(text.at, 0), report.comparisons);
  const byFigure = [...groupBy(frames, ({ figure }) => figure)];
  // A part in the sheet's corner also runs along the frame, but not with all its edges.
  const border = new Set(
    byFigure.flatMap(([figure, own]) => (own.length >= figure.curves.length ? [figure] : [])),
  );
  for (const { curves } of border) {
    for (const curve of curves) {
      const near = curve.kind === 'line' ? rules.search(growBox(edgeBox(curve), TOUCHING)) : [];
      for (const { figure } of near) {
        if (!figure.closed || texts.search(roughBox(figure)).length > 0) border.add(figure);
      }
    }
  }
  return border;
}

function isUsualSheet(box: Box): boolean {
  const sides = [boxLength(box), boxWidth(box)].sort((a, b) => b - a);
  return USUAL_SHEETS.some((size) => size.every((side, axis) => Math.abs(side - sides[axis]) < 1));
}

/** The largest box with texts in it that a level line closes off in a corner of the frame. */
function titleBlockIn(
  frame: Box,
  hanging: readonly Figure[],
  { labels }: Sorted,
  report: Report,
): Box | undefined {
  const lines = hanging.flatMap(({ curves }) =>
    curves.flatMap((curve) => (curve.kind === 'line' ? [edgeBox(curve)] : [])),
  );
  const index = new BoxIndex(lines, (box) => box, report.comparisons);
  const texts = new BoxIndex(labels, ({ text }) => boxAround(text.at, 0), report.comparisons);
  const near = (a: number, b: number): boolean => Math.abs(a - b) < 10 * TOUCHING;
  const blocks = lines.flatMap((line) => {
    const touches = near(line.minX, frame.minX) || near(line.maxX, frame.maxX);
    if (!touches || !near(line.minY, line.maxY) || !boxContains(growBox(frame, 10 * TOUCHING), line))
      return [];
    const edge = line.minY - frame.minY < frame.maxY - line.minY ? frame.minY : frame.maxY;
    const box = enclosingBox([line, { ...line, minY: edge, maxY: edge }]);
    const isBlock = boxArea(box) < boxArea(frame) / 3 && index.search(growBox(box, -1)).length > 0;
    return isBlock && texts.search(box).length > 0 ? [box] : [];
  });
  return blocks.sort((a, b) => boxArea(b) - boxArea(a))[0];
}

const SCALE =
  /(?:scale|ma(?:ss|ß)stab|[eé]chelle|escala)\W{0,4}(\d{1,4}(?:[.,]\d)?) ?: ?(\d{1,4}(?:[.,]\d)?)/i;

/** Some programs export a sheet as it prints, and others its views at full size. The file does not say which. */
function noteScale({ labels }: Sorted, report: Report): void {
  const [, drawn, real] = labels.map(({ text }) => SCALE.exec(text.text)).find(Boolean) ?? [];
  if (drawn !== real) report.note('drawn-to-scale', { scale: `${drawn}:${real}` });
}

/** Leaves out a rectangle around everything if asked to, or if it has a title block. Other likely ones get a warning. */
export function settleBorder(sorted: Sorted, options: DrawingOptions, { report, doubts }: Reading): Sorted {
  const { cuts } = sorted;
  const { border: answer } = doubts.answers;
  const dropBorder = answer ? answer === 'drop' : options.dropBorder;
  if (dropBorder === false || cuts.length < 2 || cuts.some(({ group }) => group)) return sorted;
  const ruled = cuts
    .filter(({ curves }) => curves.every(isRule))
    .flatMap((figure) =>
      figure.curves.flatMap((curve) => (curve.kind === 'line' ? [{ box: edgeBox(curve), figure }] : [])),
    );
  if (ruled.length < 4) return sorted;
  const rules = new BoxIndex(ruled, ({ box }) => box, report.comparisons);
  const paper = enclosingBox(cuts.map(roughBox));
  const outer = rulesAround(paper, rules);
  if (outer.length === 0) return sorted;

  const inner = innerFrame(paper, rules);
  const frames = [...outer, ...inner];
  const border = withTitleBlock(frames, rules, sorted, report);
  const rest = cuts.filter((figure) => !border.has(figure));
  if (rest.length === 0) return sorted;

  const size = { length: rounded(boxLength(paper), 1), width: rounded(boxWidth(paper), 1) };
  const framing = new Set(frames.map(({ figure }) => figure));
  const hanging = [...border].filter((figure) => !framing.has(figure));
  const hasLines = spanOf(paper) > SMALLEST_PAPER && sorted.labels.length > 0 && hanging.length > 1;
  // A blank with bend lines and notes has lines that hang on it too, but no second frame, and seldom a paper's size.
  const isPaper = hasLines && (inner.length > 0 || isUsualSheet(paper));
  const frame = inner.length > 0 ? enclosingBox(inner.map(({ box }) => box)) : paper;
  const titleBlock = isPaper ? titleBlockIn(frame, hanging, sorted, report) : undefined;
  if (dropBorder || (titleBlock && doubts.decide('border', 'drop', [paper.minX, paper.minY]) === 'drop')) {
    report.note('border-dropped', { ...size, lines: [...border].flatMap(({ curves }) => curves).length });
    noteScale(sorted, report);
    // A logo or a symbol in the title block or the margin is no part.
    const isDrawn = (figure: Figure): boolean =>
      !titleBlock || (boxesMeet(frame, roughBox(figure)) && !boxContains(titleBlock, roughBox(figure)));
    return { ...sorted, cuts: rest.filter(isDrawn), unsure: sorted.unsure.filter(isDrawn) };
  }
  if (isUsualSheet(paper) || hasLines || BORDER_LAYER.test(outer[0].figure.curves[0].layer ?? '')) {
    report.ask('possible-border', size, [choiceOf('border', 'drop')]);
  }
  return sorted;
}
