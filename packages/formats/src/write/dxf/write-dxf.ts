import { type Cut, cutSets, isFilled, isMachined, pathEdges, ringPath, sequenceCuts } from '@offcut/cam';
import { edgeBetween, edgeBulge, styled } from '@offcut/geometry/curves';
import { InputError, type Layout, type Unit, type Warning } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { sheetLabels } from '../labels/labels.ts';
import type { WriteOptions } from '../output.ts';
import { arrange, type CutFile, type Spot } from '../sheets/arrange.ts';
import { slitWarnings } from '../sheets/set-apart.ts';
import { letterHeight } from '../sheets/sheet-view.ts';
import { Frame } from '../text/frame.ts';
import { TextBuffer } from '../text/text-buffer.ts';
import { type Dress, EntityWriter } from './entities.ts';
import { Skeleton } from './skeleton.ts';
import { Records } from './tags.ts';
import { Wardrobe } from './wardrobe.ts';

/** The values of `$INSUNITS`. */
const UNIT_CODES: Partial<Record<Unit, number>> = { in: 1, ft: 2, mm: 4, cm: 5, m: 6, yd: 10 };

function unitCodeOf(unit: Unit): number {
  const code = UNIT_CODES[unit];
  if (code !== undefined) return code;
  throw new InputError(
    `A DXF cannot declare the unit ${unit}. Use one of ${Object.keys(UNIT_CODES).join(', ')}.`,
  );
}

/** The sheets side by side from left to right, each in cutting order. */
export function writeDxf(
  file: CutFile,
  _: Layout,
  { dxfVersion: version = 'r2000' }: WriteOptions,
): { bytes: Uint8Array; warnings: Warning[] } {
  const { job, unit, commonLine } = file;
  const unitCode = unitCodeOf(unit);
  const records = new Records(version);
  const skeleton = new Skeleton(records);
  const wardrobe = new Wardrobe(file, records.isModern);
  const { page, layers } = wardrobe;
  const target = { out: new TextBuffer('latin1'), records, page, modelSpace: skeleton.modelSpace };
  const { spots, bounds } = arrange(file);

  let firstCopy = 1;
  for (const spot of spots) {
    const { sheet } = spot.view;
    const writer = new EntityWriter(target, new Frame(unit, spot.offset));
    if (file.sheetOutline) writeStock(writer, spot, wardrobe.sheet);
    if (file.labels) {
      for (const label of sheetLabels(job, sheet, letterHeight(spot.view)))
        writer.text(label, wardrobe.label);
    }
    const { texts, cuts } = sequenceCuts(job, sheet, { commonLine, arcsOnly: !records.isModern });
    for (const text of texts) writer.text(text, wardrobe.part('mark', text, firstCopy));
    for (const set of cutSets(cuts)) {
      const [first] = set;
      if (isFilled(first) && !isMachined(first)) writer.hatch(set, wardrobe.part('mark', first, firstCopy));
      for (const cut of set) writer.path(inOnePiece(cut), wardrobe.part(cut.role, cut, firstCopy));
    }
    firstCopy += sheet.placements.length;
  }

  const isMetric = unit.endsWith('m');
  const header = {
    codePage: page.name,
    unitCode,
    isMetric,
    bounds,
    frame: new Frame(unit),
    layers: layers.all,
    lineTypes: wardrobe.lineTypes.all,
    applications: [...wardrobe.applications],
  };
  const { before, after } = skeleton.around(header);
  return {
    bytes: Buffer.concat([Buffer.from(before, 'latin1'), target.out.bytes(), Buffer.from(after, 'latin1')]),
    warnings: layers
      .renamed()
      .map(([from, { shown: to, commands }]) =>
        commands
          ? warning('layer-for-dxf2gcode', { from, to })
          : warning('layer-renamed', { from, to, dxfVersion: version }),
      )
      .concat(slitWarnings(file.drawnJob)),
  };
}

/** CAM software takes only a closed entity for an area, so one of several splines becomes a polyline. */
function inOnePiece(cut: Cut): Cut {
  const isArea = cut.closed && (cut.operation !== undefined || isFilled(cut));
  if (!isArea || cut.curves.length === 1) return cut;
  return {
    ...cut,
    curves: pathEdges(cut).map((edge) =>
      styled(edgeBetween(edge.from, edge.to, edgeBulge(edge)), cut.curves[0]),
    ),
  };
}

function writeStock(writer: EntityWriter, { view, caption }: Spot, dress: Dress): void {
  const rings = [view.shape.outline, ...view.shape.holes, ...view.zones.map(({ outline }) => outline)];
  for (const ring of rings) writer.path(ringPath(ring, 'outline'), dress);
  writer.text(caption, dress);
}
