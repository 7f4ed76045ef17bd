import { boxesMeet, boxLength, type Shape } from '@offcut/geometry';
import { memoize, type Zone } from '@offcut/model';
import { type Brush, offsetPose } from './brush.ts';
import { toScreen } from './camera.ts';
import { ringPath, shapePath } from './path-data.ts';
import type { Panel, Piece } from './scene.ts';
import { sheetName, zonesOf } from './stock-shape.ts';

/** How strongly a piece is drawn, from 0 to 1. */
export type Strength = (piece: Piece) => number;

const stockPath = memoize((shape: Shape) => new Path2D(shapePath(shape)));
const holesPath = memoize(({ holes }: Shape) => new Path2D(holes.map(ringPath).join('')));
const zonePath = memoize(({ outline }: Zone) => new Path2D(ringPath(outline)));

function paintPanel(brush: Brush, { stock, shape, offset }: Panel): void {
  const { sheet, sheetEdge, warn, bad } = brush.palette;
  const pose = offsetPose(offset);
  brush.path(stockPath(shape), pose, { fill: sheet, stroke: sheetEdge });
  brush.path(holesPath(shape), pose, { fill: bad, alpha: 0.25 });
  for (const zone of zonesOf(stock)) brush.path(zonePath(zone), pose, { fill: warn, alpha: 0.16 });
}

/** The stock and the parts: all that stays the same from frame to frame. */
export function paintStill(brush: Brush, strength: Strength): void {
  const panels = brush.scene.panels.filter(({ box }) => boxesMeet(box, brush.visible));
  for (const panel of panels) paintPanel(brush, panel);
  for (const piece of brush.scene.pieces) {
    const alpha = strength(piece);
    if (alpha > 0) brush.piece(piece, alpha);
  }
  // Parts may lie on zones, so the zones' edges go on top.
  for (const { stock, offset } of panels)
    for (const zone of zonesOf(stock))
      brush.path(zonePath(zone), offsetPose(offset), { stroke: brush.palette.warn, dash: [4, 4] });
}

/** Over each sheet, as much of its name, repeat count and stock as there is room for. */
export function paintCaptions(brush: Brush): void {
  const { scene, camera, context, palette } = brush;
  for (const { index, sheet, box } of scene.panels) {
    const [left, top] = toScreen(camera, [box.minX, box.maxY]);
    const room = boxLength(box) * camera.scale;
    if (room < 36 || top < 0 || top > brush.size.height + 20) continue;
    const words = [
      { text: room < 110 ? `${index + 1}` : sheetName(scene.job, index), color: palette.ink, weight: 600 },
      { text: sheet.repeat > 1 ? `× ${sheet.repeat}` : '', color: palette.accent, weight: 700 },
      { text: sheet.stock, color: palette.muted, weight: 400 },
    ];
    let used = 0;
    for (const { text, color, weight } of words.filter((word) => word.text)) {
      brush.setFont(12, weight);
      const { width } = context.measureText(text);
      if (used + width > room) break;
      brush.text(text, [left + used, top - 10], color, 'left');
      used += width + 8;
    }
  }
}
