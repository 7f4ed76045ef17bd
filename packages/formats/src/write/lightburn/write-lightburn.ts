import { type Cut, cutSets, isFilled, ringPath, runsOf, type Sequence, sequenceCuts } from '@offcut/cam';
import { type Edge, edgeBulge, sameStyle } from '@offcut/geometry/curves';
import type { LightBurnLayer, Style, Warning } from '@offcut/model';
import { FIRST_TOOL_LAYER, LIGHTBURN_COLORS } from '../../encoding/lightburn-palette.ts';
import { workTag } from '../../encoding/work-tag.ts';
import { sheetLabels } from '../labels/labels.ts';
import { arrange, type CutFile, LABEL_LAYER, SHEET_LAYER } from '../sheets/arrange.ts';
import { letterHeight } from '../sheets/sheet-view.ts';
import { xml } from '../svg/elements.ts';
import { decimal, Frame } from '../text/frame.ts';
import { TextBuffer } from '../text/text-buffer.ts';
import { planLayers } from './layer-plan.ts';
import { cutSetting, PREFERENCES } from './settings.ts';
import { ShapeWriter } from './shapes.ts';

const toolLayer = (index: number, name: string): LightBurnLayer => ({
  index,
  type: 'Tool',
  settings: { name, frame: '0', priority: String(index) },
});

const STOCK = toolLayer(FIRST_TOOL_LAYER, SHEET_LAYER);
const LABELS = toolLayer(FIRST_TOOL_LAYER + 1, LABEL_LAYER);

const on = ({ index }: Pick<LightBurnLayer, 'index'>): string => ` CutIndex="${index}"`;

/** The sheets side by side, with a group for each placed copy. */
export function writeLightBurn(file: CutFile): { bytes: Uint8Array; warnings: Warning[] } {
  const { drawnJob, views, commonLine } = file;
  // A project's own layers already keep its work apart.
  const parts = drawnJob.parts.map((part, at) => (part.source?.lightburn ? part : file.job.parts[at]));
  const placed = new Set(views.flatMap(({ sheet }) => sheet.placements.map(({ part }) => part)));
  const { job, layers, warnings } = planLayers(
    { ...drawnJob, parts },
    parts.filter(({ id }) => placed.has(id)),
  );
  const isLegacy = /\.lbrn$/i.test(file.name);
  const version = isLegacy
    ? 'AppVersion="0.9.16" FormatVersion="0"'
    : 'AppVersion="1.2.00" FormatVersion="1"';
  const out = new TextBuffer('utf8');
  out.add('<?xml version="1.0" encoding="UTF-8"?>\n');
  out.add(`<LightBurnProject ${version} MaterialHeight="0" MirrorX="False" MirrorY="False">\n${PREFERENCES}`);
  for (const layer of layers) out.add(cutSetting(layer));
  if (file.sheetOutline) out.add(cutSetting(STOCK));
  if (file.labels) out.add(cutSetting(LABELS));

  const { spots, bounds } = arrange(file);
  let firstCopy = 1;
  for (const { view, offset, caption } of spots) {
    const { sheet, shape, zones } = view;
    const writer = new ShapeWriter(
      new Frame('mm', [offset[0] - bounds.minX, offset[1] - bounds.minY]),
      isLegacy,
    );
    if (file.sheetOutline) {
      const rings = [shape.outline, ...shape.holes, ...zones.map(({ outline }) => outline)];
      for (const ring of rings) out.add(writer.path([ringPath(ring, 'outline')], on(STOCK)));
      out.add(writer.text(caption, on(STOCK)));
    }
    for (const label of file.labels ? sheetLabels(file.job, sheet, letterHeight(view)) : [])
      out.add(writer.text(label, on(LABELS)));
    for (const [placement, shapes] of shapesByCopy(sequenceCuts(job, sheet, { commonLine }), writer)) {
      const tags = `OffcutCopy="${firstCopy + placement}" OffcutPart="${xml(sheet.placements[placement].part)}"`;
      out.add(
        `<Shape Type="Group" ${tags}>\n<XForm>1 0 0 1 0 0</XForm>\n<Children>\n${shapes}</Children>\n</Shape>\n`,
      );
    }
    firstCopy += sheet.placements.length;
  }
  out.add('</LightBurnProject>\n');
  return { bytes: out.bytes(), warnings };
}

/** In the order in which the copies come free, so that a part in a hole is before the part round it. */
function shapesByCopy({ texts, cuts }: Sequence, writer: ShapeWriter): Map<number, string> {
  const copies = new Map<number, string>();
  const add = (placement: number, shape: string): void => {
    const before = copies.get(placement) ?? '';
    copies.delete(placement);
    copies.set(placement, before + shape);
  };
  for (const text of texts) add(text.placement, writer.text(text, attributesOf(text, { role: 'mark' })));
  for (const set of cutSets(cuts)) {
    const [cut] = set;
    const runs = isFilled(cut) ? [cut.curves] : runsOf(cut.curves, sameStyle);
    for (const curves of runs) {
      const shared = curves === runs[0] && cut.shared ? sharing(cut.shared, writer.frame) : '';
      const strokes = runs.length > 1 ? [{ curves, closed: false }] : set;
      add(cut.placement, writer.path(strokes, attributesOf(curves[0], cut) + shared));
    }
  }
  return copies;
}

function attributesOf(
  { color = '', lineType }: Style,
  cut: Pick<Cut, 'role' | 'operation' | 'depth' | 'fill'>,
): string {
  const work = workTag(cut);
  return [
    `${on({ index: LIGHTBURN_COLORS.indexOf(color) })} OffcutRole="${cut.role}"`,
    work && ` OffcutWork="${work}"`,
    lineType ? ` OffcutLineType="${xml(lineType)}"` : '',
  ].join('');
}

function sharing(edges: readonly Edge[], frame: Frame): string {
  const fields = edges.flatMap((edge) => [
    ...[edge.from, edge.to].flatMap((end) => [frame.x(end), frame.y(end)]),
    decimal(edgeBulge(edge), 12),
  ]);
  return ` OffcutShared="${fields.join(' ')}"`;
}
