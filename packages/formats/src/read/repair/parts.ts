// From the copies in a drawing to the parts of a job.
import {
  type Degrees,
  joinShapes,
  normalizeDegrees,
  type Pose,
  poseRing,
  poseShape,
  ringBounds,
} from '@offcut/geometry';
import { curveStart } from '@offcut/geometry/curves';
import { type Part, poseSource, type SourcePath } from '@offcut/model';
import { type Report, rounded } from '../report.ts';
import type { DrawingOptions, GarmentPiece } from '../sketch.ts';
import { congruentSets } from './congruent.ts';
import type { Contour } from './contour.ts';
import { type Draft, openingsOf, piecesOf } from './draft.ts';

type Traits = Pick<Part, 'id' | 'quantity' | 'rotations'>;

function pathsOf(role: SourcePath['role'], { curves, cutAs, figure }: Contour): SourcePath[] {
  const depth = figure.meaning?.depth;
  return (cutAs ?? [curves]).map((run) => ({
    role,
    ...(depth !== undefined && { depth }),
    closed: !cutAs,
    curves: run,
  }));
}

/** Each part counts its fills from 1, so that what else is in the file does not change it. */
function withOwnFills(marks: readonly SourcePath[]): SourcePath[] {
  const numbers = new Map<number, number>();
  return marks.map(({ fill, ...mark }) => {
    if (fill === undefined || !mark.closed) return mark;
    if (!numbers.has(fill)) numbers.set(fill, numbers.size + 1);
    return { ...mark, fill: numbers.get(fill) };
  });
}

/** The draft, mirrored and turned as asked, with its box starting at the origin. */
function buildPart(
  draft: Draft,
  traits: Traits,
  report: Report,
  rotation: Degrees = 0,
  mirrored = false,
): Part {
  const pieces = piecesOf(draft);
  const shapes = pieces.map((piece) => ({ outline: piece.outline.ring, holes: openingsOf(piece, report) }));
  const shape = shapes.length > 1 ? joinShapes(shapes) : shapes[0];
  const { minX, minY } = ringBounds(poseRing(shape.outline, { x: 0, y: 0, rotation, mirrored }));
  const pose: Pose = { x: 0 - minX, y: 0 - minY, rotation, mirrored };
  const paths = [
    ...pieces.flatMap(({ outline, holes }) => [
      ...pathsOf('outline', outline),
      ...holes.flatMap((hole) => pathsOf('hole', hole)),
    ]),
    ...withOwnFills(pieces.flatMap(({ marks }) => marks)),
  ];
  const texts = pieces.flatMap((piece) => piece.texts);
  return {
    id: traits.id,
    quantity: traits.quantity,
    ...poseShape(shape, pose),
    rotations: traits.rotations,
    tilt: 0,
    mirror: false,
    source: poseSource({ file: report.file, paths, texts }, pose),
  };
}

function garmentParts(
  draft: Draft,
  id: string,
  piece: GarmentPiece,
  asDrawn: boolean,
  report: Report,
): Part[] {
  if (piece.grain === undefined) {
    report.note('no-grain', {}, [curveStart(draft.outline.curves[0])]);
  }
  const hands = [
    { id, quantity: piece.quantity, mirrored: false },
    { id: `${id}-mirrored`, quantity: piece.mirroredQuantity, mirrored: true },
  ];
  return hands
    .filter(({ quantity }) => quantity > 0)
    .map(({ mirrored, ...hand }) => {
      const grain = rounded(piece.grain ?? 0, 6);
      // A piece is flipped over its grain line, so that the pair has the same nap.
      const toGrain = normalizeDegrees(mirrored ? grain + 180 : -grain);
      const rotations = asDrawn ? [toGrain, normalizeDegrees(toGrain + 180)] : [0, 180];
      return buildPart(draft, { ...hand, rotations }, report, asDrawn ? 0 : toGrain, mirrored);
    });
}

function withDistinctIds(parts: readonly Part[]): Part[] {
  const taken = new Set(parts.map(({ id }) => id));
  const lastNumber = new Map<string, number>();
  return parts.map((part) => {
    let number = (lastNumber.get(part.id) ?? 0) + 1;
    while (number > 1 && taken.has(`${part.id}-${number}`)) number++;
    lastNumber.set(part.id, number);
    const id = number === 1 ? part.id : `${part.id}-${number}`;
    taken.add(id);
    return { ...part, id };
  });
}

function noteMerged(copies: readonly Draft[], id: string, report: Report): void {
  const pens = new Set(copies.map(({ outline: { curves } }) => `${curves[0].color} ${curves[0].layer}`));
  report.note('identical-shapes', pens.size > 1 ? { kind: 'styles-differ', part: id } : { kind: 'alike' });
}

/** With `byLayer`, shapes that are cut on different layers are different parts: each layer has its own settings. */
export function buildParts(
  drafts: readonly Draft[],
  options: DrawingOptions,
  report: Report,
  byLayer = false,
): Part[] {
  const stem = report.file.replace(/^.*[\\/]/s, '').replace(/\.[a-z]\w*$/i, '') || 'part';
  const sets = congruentSets(drafts, report, byLayer);
  const isOnlyOne = sets.filter(([{ group }]) => !group).length === 1;
  let number = 0;
  const parts = sets.flatMap((copies) => {
    const [draft] = copies;
    const { group } = draft;
    if (group?.garment) return garmentParts(draft, group.id, group.garment, !!options.asDrawn, report);
    const id = group?.id ?? (isOnlyOne ? stem : `${stem}-${++number}`);
    const piece = { quantity: 1, mirroredQuantity: 0, grain: draft.grain };
    if (draft.grain !== undefined) return garmentParts(draft, id, piece, !!options.asDrawn, report);
    if (copies.length > 1 && !group) noteMerged(copies, id, report);
    return [buildPart(draft, { id, quantity: copies.length, rotations: [0, 90, 180, 270] }, report)];
  });
  return withDistinctIds(parts);
}
