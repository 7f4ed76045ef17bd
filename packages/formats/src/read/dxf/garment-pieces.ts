// Finds the pieces of a garment file: by its system texts, or else by how it uses its layers.
import { boxDiagonal, growBox, type Point, pointBounds } from '@offcut/geometry';
import { BoxIndex, boxAround } from '@offcut/geometry/curves';
import { minBy } from 'es-toolkit/array/minBy';
import { nodeFinder } from '../repair/graph.ts';
import { groupBy } from '../repair/group-by.ts';
import type { Report } from '../report.ts';
import { type Block, type DxfDocument, nameKey, nameOf } from './document.ts';
import { systemTexts } from './garment.ts';
import {
  BOUNDARY,
  fitsItsLayer,
  isLine,
  isText,
  layerOf,
  Outline,
  pointsOf,
  type Signs,
  signsOf,
} from './garment-layers.ts';
import type { DxfRecord } from './record.ts';

export interface PatternFile {
  readonly pieces: readonly Block[];
  /** Model space, without the entities of pieces that are in no block. */
  readonly rest: Block;
}

const isBoundary = (record: DxfRecord): boolean => /LINE$/.test(record.type) && layerOf(record) === BOUNDARY;

/** The boundary lines, sorted into closed loops. Undefined if any has a loose end or a branch. */
function loopsOf(lines: readonly DxfRecord[]): DxfRecord[][] | undefined {
  const runs = lines.map(pointsOf);
  const reach = boxDiagonal(pointBounds(runs.flat())) * 1e-6;
  if (!(reach > 0) || runs.some((run) => run.length === 0)) return undefined;
  const nodeAt = nodeFinder(reach);
  const ends = runs.map((run) => [nodeAt(run[0]), nodeAt(run[run.length - 1])]);
  const meeting = groupBy(
    ends.flatMap((nodes, line) => nodes.map((node) => ({ node, line }))),
    ({ node }) => node,
  );
  if ([...meeting.values()].some((all) => all.length !== 2)) return undefined;
  const left = new Set(lines.keys());
  const loops: DxfRecord[][] = [];
  for (const first of left) {
    const loop = new Set([first]);
    for (const own of loop) {
      left.delete(own);
      for (const { line } of ends[own].flatMap((node) => meeting.get(node) ?? [])) loop.add(line);
    }
    loops.push([...loop].map((line) => lines[line]));
  }
  return loops;
}

function middleOf(points: readonly Point[]): Point {
  const [[x0, y0], [x1, y1]] = [points[(points.length - 1) >> 1], points[points.length >> 1]];
  return [(x0 + x1) / 2, (y0 + y1) / 2];
}

/** Gives each entity to the boundary that it lies in or next to. Undefined if one boundary lies in another. */
function loosePieces(space: Block, report: Report): PatternFile | undefined {
  const loops = loopsOf(space.entities.filter((record) => isLine(record) && isBoundary(record)));
  if (!loops) return undefined;
  const pieces = loops.map((entities) => ({
    entities,
    outline: new Outline(entities.map(pointsOf), report.comparisons),
  }));
  const index = new BoxIndex(
    pieces,
    ({ outline }) => growBox(outline.box, outline.size / 20),
    report.comparisons,
  );
  const isNested = pieces.some((piece) => {
    const at = middleOf(pointsOf(piece.entities[0]));
    const holds = ({ outline }: typeof piece): boolean =>
      outline.contains(at) && outline.distanceTo(at) > outline.size / 1000;
    return index.search(boxAround(at, 0)).some(holds);
  });
  if (isNested) return undefined;
  const rest = space.entities.filter((record) => {
    if (isBoundary(record)) return false;
    const points = pointsOf(record);
    if (points.length === 0) return true;
    const at = middleOf(points);
    const near = index.search(boxAround(at, 0));
    const host =
      near.find(({ outline }) => outline.contains(at)) ??
      minBy(near, ({ outline }) => outline.distanceTo(at));
    host?.entities.push(record);
    return !host;
  });
  return {
    pieces: pieces.map(({ entities }, at) => ({ ...space, name: `piece-${at + 1}`, entities })),
    rest: { ...space, entities: rest },
  };
}

/** Every piece must be able to be one, and at least half must show it. */
function showsPieces(
  pieces: readonly Block[],
  shows: (signs: Signs) => boolean,
  document: DxfDocument,
  report: Report,
): boolean {
  const signs = pieces.map(({ entities }) => signsOf(entities, document, report.comparisons));
  return signs.every(Boolean) && 2 * signs.filter((own) => own && shows(own)).length >= pieces.length;
}

/** Undefined for an ordinary drawing, even one with numbered layers. */
export function findPattern(document: DxfDocument, space: Block, report: Report): PatternFile | undefined {
  const style = systemTexts(space);
  const isDeclared = style.has('stylename') || style.has('samplesize');
  const blocks = [...document.blocks.values()].filter(
    ({ name, entities }) => !/^[*$](MODEL|PAPER)_SPACE/i.test(name) && entities.some(isBoundary),
  );
  const named = blocks.filter((block) => isDeclared || systemTexts(block).has('piecename'));
  if (named.length > 0) return { pieces: named, rest: space };

  if (!space.entities.every((record) => record.type === 'INSERT' || fitsItsLayer(record))) return undefined;
  if (space.entities.some(isBoundary)) {
    const file = space.entities.every(fitsItsLayer) ? loosePieces(space, report) : undefined;
    const shows = ({ grain, others }: Signs): boolean =>
      isDeclared || style.has('piecename') || (grain ? others > 0 : others > 1);
    return file && showsPieces(file.pieces, shows, document, report) ? file : undefined;
  }
  const inserted = new Set(
    space.entities.flatMap((record) => (record.type === 'INSERT' ? [nameKey(nameOf(record))] : [])),
  );
  const isBare = space.entities.every(isText);
  const pieces = blocks.filter(({ name }) => isBare || inserted.has(nameKey(name)));
  const shows = ({ grain, others }: Signs): boolean => grain || others > 1;
  return pieces.length > 0 && showsPieces(pieces, shows, document, report)
    ? { pieces, rest: space }
    : undefined;
}
