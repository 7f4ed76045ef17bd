import { chooseScale } from '../repair/scale.ts';
import type { Report } from '../report.ts';
import type { DrawingOptions, Sketch } from '../sketch.ts';
import { type Block, type DxfDocument, parseDocument } from './document.ts';
import { EntityWalker } from './entity-walker.ts';
import { PatternReader, systemTexts } from './garment.ts';
import { findPattern, type PatternFile } from './garment-pieces.ts';
import { type Drawn, isOnPaper, layoutsOf, mayEnclose, sideBySide } from './paper-space.ts';
import { type Frame, insertFrames, times, WORLD, within } from './space.ts';
import { declaredScale } from './units.ts';
import { viewOf } from './view.ts';

/** A few exporters put their entities in the model space's own block. */
function modelSpaceOf({ modelSpace, blocks }: DxfDocument): Block {
  const block = blocks.get('*MODEL_SPACE') ?? blocks.get('$MODEL_SPACE');
  const own = modelSpace.entities.filter((record) => !isOnPaper(record));
  return own.length === 0 && block ? block : { ...modelSpace, entities: own };
}

/** Seen from above, unless all of it lies flat in another plane. */
function drawSpace(space: Block, frame: Frame, walker: EntityWalker, report: Report): Drawn {
  const drawIn = (view: Frame): Drawn => {
    for (const record of space.entities) walker.draw(record, within(view, frame));
    return walker.take();
  };
  walker.checkExpansion(space);
  let view: ReturnType<typeof viewOf>;
  const fromAbove = report.attempt(() => {
    const before = walker.tilted;
    const drawn = drawIn(WORLD);
    if (walker.tilted > before) view = viewOf(walker.survey(() => drawIn(WORLD)));
    return view ? undefined : drawn;
  });
  if (fromAbove || !view) return fromAbove ?? { figures: [], labels: [] };
  report.note('other-plane', { plane: view.plane });
  return drawIn(view.frame);
}

function drawPattern(file: PatternFile, frame: Frame, walker: EntityWalker, pattern: PatternReader): Drawn {
  walker.checkExpansion(file.rest);
  for (const record of file.rest.entities) {
    const block = walker.blockOf(record);
    if (block && pattern.isPiece(block)) {
      for (const copy of insertFrames(record, block.base)) pattern.readPiece(block, within(frame, copy));
    } else if (record.type !== 'TEXT') walker.draw(record, frame);
  }
  // Some pattern systems define their pieces and insert none, and some use no blocks.
  for (const block of pattern.figures.length === 0 ? file.pieces : []) {
    walker.checkExpansion(block);
    pattern.readPiece(block, frame);
  }
  const { figures, labels } = walker.take();
  return { figures: [...pattern.figures, ...figures], labels: [...pattern.labels, ...labels] };
}

/** A layout's title block must not stand in for a model that could not be read. */
const LEFT_OUT = ['unsupported', 'damaged', 'external-reference'] as const;

function drawLayouts(
  layouts: readonly Block[],
  frame: Frame,
  walker: EntityWalker,
  report: Report,
): Drawn | undefined {
  if (LEFT_OUT.some((code) => report.has(code))) return undefined;
  const drawn = layouts.map((layout) => drawSpace(layout, frame, walker, report)).filter(mayEnclose);
  if (drawn.length === 0) return undefined;
  report.note('paper-space-read', { layouts: drawn.length });
  return sideBySide(drawn);
}

/** The sketch of a DXF's document, or of a DWG's. */
export function sketchDocument(document: DxfDocument, options: DrawingOptions, report: Report): Sketch {
  const modelSpace = modelSpaceOf(document);
  const file = findPattern(document, modelSpace, report);
  const scale = chooseScale(
    declaredScale(document, file && systemTexts(modelSpace).get('units')),
    options,
    report,
  );
  const [x, y, z, origin] = WORLD.map((axis) => times(axis, scale.matrix[0]));
  const frame: Frame = [x, y, z, origin];

  const walker = new EntityWalker(document, scale.matrix[0], report);
  const model = file
    ? drawPattern(file, frame, walker, new PatternReader(file.pieces, walker, report, options.sizes))
    : drawSpace(modelSpace, frame, walker, report);
  const layouts = layoutsOf(document);
  const paper =
    layouts.length > 0 && !file && !mayEnclose(model) && drawLayouts(layouts, frame, walker, report);
  if (paper) return { ...paper, scale };
  for (const { type } of document.modelSpace.entities.filter(isOnPaper)) {
    if (type !== 'VIEWPORT') report.note('paper-space', {});
  }
  return { ...model, scale };
}

export const readDxf = (bytes: Uint8Array, options: DrawingOptions, report: Report): Sketch =>
  sketchDocument(parseDocument(bytes, report), options, report);
