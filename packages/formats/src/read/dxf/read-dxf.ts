import { chooseScale } from '../repair/scale.ts';
import type { Report } from '../report.ts';
import type { DrawingOptions, Sketch } from '../sketch.ts';
import { type Block, type DxfDocument, parseDocument } from './document.ts';
import { EntityWalker } from './entity-walker.ts';
import { PatternReader, pieceBlocks, systemTexts } from './garment.ts';
import { type Frame, insertFrames, times, WORLD, within } from './space.ts';
import { declaredScale } from './units.ts';

/** A few exporters put their entities in the model space's own block. */
function modelSpaceOf({ modelSpace, blocks }: DxfDocument): Block {
  const block = blocks.get('*MODEL_SPACE') ?? blocks.get('$MODEL_SPACE');
  return modelSpace.entities.length === 0 && block ? block : modelSpace;
}

export function readDxf(bytes: Uint8Array, options: DrawingOptions, report: Report): Sketch {
  const document = parseDocument(bytes, report);
  const modelSpace = modelSpaceOf(document);
  const pieces = pieceBlocks(document);
  const patternUnits = pieces.length > 0 ? systemTexts(modelSpace).get('units') : undefined;
  const scale = chooseScale(declaredScale(document, patternUnits), options, report);
  const [x, y, z, origin] = WORLD.map((axis) => times(axis, scale.matrix[0]));
  const frame: Frame = [x, y, z, origin];

  const walker = new EntityWalker(document, scale.matrix[0], report);
  const pattern = new PatternReader(pieces, walker, report, options.sizes);
  walker.checkExpansion(modelSpace);
  for (const record of modelSpace.entities) {
    const block = walker.blockOf(record);
    if (block && pattern.isPiece(block)) {
      for (const copy of insertFrames(record, block.base)) pattern.readPiece(block, within(frame, copy));
    } else if (pieces.length === 0 || record.type !== 'TEXT') walker.draw(record, frame);
  }
  // Some pattern systems define their pieces and insert none.
  for (const block of pattern.figures.length === 0 ? pieces : []) {
    walker.checkExpansion(block);
    pattern.readPiece(block, frame);
  }
  return {
    figures: [...pattern.figures, ...walker.figures],
    labels: [...pattern.labels, ...walker.labels],
    scale,
  };
}
