import { most, sequenceCuts } from '@offcut/cam';
import { type Box, boxLength, boxWidth, growBox } from '@offcut/geometry';
import type { Unit, Warning } from '@offcut/model';
import { sheetLabels } from '../labels/labels.ts';
import { arrange, type CutFile, LABEL_LAYER, SHEET_LAYER, type Spot } from '../sheets/arrange.ts';
import { PALETTE } from '../sheets/looks.ts';
import { slitWarnings } from '../sheets/set-apart.ts';
import { letterHeight, type SheetView, strokeWidth } from '../sheets/sheet-view.ts';
import { Frame } from '../text/frame.ts';
import { TextBuffer } from '../text/text-buffer.ts';
import { Backdrop } from './backdrop.ts';
import { writeCuts } from './cut-elements.ts';
import { FONT_SIZE, openLayer, textElement } from './elements.ts';
import { ringData, shapeData } from './path-data.ts';
import { GUIDE, isForRouter, SHAPER_NAMESPACE } from './shaper.ts';

/** The length over the height that a picture of several sheets aims at. */
const PICTURE_ASPECT = 2;
const SVG_UNITS: Readonly<Record<Unit, Unit>> = {
  mm: 'mm',
  cm: 'cm',
  m: 'cm',
  in: 'in',
  ft: 'in',
  yd: 'in',
  pt: 'pt',
  px: 'in',
};

interface Framed extends Spot {
  readonly frame: Frame;
}

/** One file that is both the picture of a layout and its cut file. */
export function writeSvg(file: CutFile): { bytes: Uint8Array; warnings: Warning[] } {
  const columns = columnsFor(file.views);
  const { spots, bounds, gap } = arrange(file, columns);
  // Without the sheet's outline, the page is the sheet.
  const page = file.sheetOutline ? growBox(bounds, gap / 2) : bounds;
  const framed = spots.map((spot): Framed => {
    const [x, y] = spot.offset;
    return { ...spot, frame: new Frame(file.unit, [x - page.minX, page.maxY - y], true) };
  });
  // The more sheets there are in a row, the smaller each is seen, so lines and labels grow.
  const boldness = Math.min(3, Math.sqrt(columns));
  const out = new TextBuffer('utf8');
  out.add(openDocument(page, file, boldness));
  if (file.sheetOutline) writeSheets(out, file, framed);
  let firstCopy = 1;
  for (const { view, frame } of framed) {
    const sequence = sequenceCuts(file.job, view.sheet, { commonLine: file.commonLine });
    writeCuts(out, { ...sequence, frame, firstCopy, forRouter: isForRouter(file.job) });
    firstCopy += view.sheet.placements.length;
  }
  if (file.labels) writeLabels(out, file, framed, boldness);
  out.add('</svg>\n');
  return { bytes: out.bytes(), warnings: slitWarnings(file.drawnJob) };
}

function columnsFor(views: readonly SheetView[]): number {
  const aspect =
    views.reduce((sum, { bounds }) => sum + boxLength(bounds) / boxWidth(bounds), 0) / views.length;
  const aspectWith = (columns: number): number => (aspect * columns) / Math.ceil(views.length / columns);
  const options = views.map((_, index) => index + 1);
  return most(options, (columns) => -Math.abs(Math.log(aspectWith(columns) / PICTURE_ASPECT))) ?? 1;
}

function openDocument(page: Box, { job, unit, views }: CutFile, boldness: number): string {
  const size = (millimetres: number): string =>
    new Frame(SVG_UNITS[unit]).length(millimetres) + SVG_UNITS[unit];
  const frame = new Frame(unit);
  const stroke = views.reduce(
    (least, view) => Math.min(least, strokeWidth(view) * boldness),
    boxLength(page) / 1000,
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"',
    `  xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"${isForRouter(job) ? SHAPER_NAMESPACE : ''} version="1.1"`,
    `  width="${size(boxLength(page))}" height="${size(boxWidth(page))}"`,
    `  viewBox="0 0 ${frame.length(boxLength(page))} ${frame.length(boxWidth(page))}"`,
    `  stroke-width="${frame.length(stroke)}" stroke-linejoin="round" stroke-linecap="round"`,
    `  font-family="'DejaVu Sans', Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}">`,
    // A browser fits the picture to its window. Everything else keeps the physical size.
    `<style>svg:root{background:${PALETTE.paper}}@media screen{svg:root{width:100vw;height:100vh}}</style>`,
    '',
  ].join('\n');
}

function writeSheets(out: TextBuffer, { job, unit }: CutFile, sheets: readonly Framed[]): void {
  const guide = isForRouter(job) ? GUIDE : '';
  const backdrop = new Backdrop(job, unit);
  for (const { view, frame } of sheets) out.add(backdrop.pattern(`sheet-${view.number}`, view, frame));
  out.add(openLayer(SHEET_LAYER, ` fill="${PALETTE.caption}"`));
  for (const { view, frame, caption } of sheets) {
    const paint = `fill="url(#sheet-${view.number})" fill-rule="evenodd" stroke="${PALETTE.stockEdge}"`;
    out.add(`<path d="${shapeData(view.shape, frame)}" ${paint}${guide}/>\n`);
    for (const { outline, quality } of view.zones) {
      const title = `<title>Zone of quality ${quality}</title>`;
      out.add(
        `<path d="${ringData(outline, frame)}" fill="none" stroke="${PALETTE.zoneEdge}"${guide}>${title}</path>\n`,
      );
    }
    out.add(textElement(caption, frame));
  }
  if (sheets.length === 0) {
    out.add(
      textElement(
        { text: 'No part was placed', at: [10, 0], height: 6, rotation: 0 },
        new Frame(unit, [0, 25], true),
      ),
    );
  }
  out.add('</g>\n');
}

function writeLabels(out: TextBuffer, { job }: CutFile, sheets: readonly Framed[], boldness: number): void {
  out.add(openLayer(LABEL_LAYER, ` fill="${PALETTE.label}"`));
  for (const { view, frame } of sheets) {
    for (const label of sheetLabels(job, view.sheet, boldness * letterHeight(view)))
      out.add(textElement(label, frame));
  }
  out.add('</g>\n');
}
