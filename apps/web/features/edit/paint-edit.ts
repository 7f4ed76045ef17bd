import { type Box, boxesMeet, boxPolygon, IDENTITY_POSE, poser } from '@offcut/geometry';
import type { Brush } from '../canvas/brush.ts';
import { toScreen } from '../canvas/camera.ts';
import { labelSpot } from '../canvas/part-spots.ts';
import { ringPath } from '../canvas/path-data.ts';
import { type Piece, pieceAt, shifted } from '../canvas/scene.ts';
import type { Carried } from './carry.ts';
import type { Collision } from './collisions.ts';
import type { Copy, Draft, Keys } from './draft.ts';

export interface EditView {
  readonly draft: Draft;
  readonly selected: Keys;
  readonly collisions: readonly Collision[];
  readonly hovered?: number;
  readonly carried?: Carried;
  readonly marquee?: Box;
}

/** A drawing pin, 14 pixels high, about its middle. */
const PIN = 'M-2.5-5h5v3.5l2 2.5h-9l2-2.5zM0 1v5';
/** In pixels: smaller parts get only the tint of a pin. */
const SMALLEST_PINNED = 22;

export const copyAt = (draft: Draft, { sheet, index }: Piece): Copy => draft.sheets[sheet].placements[index];

function paintPin(brush: Brush, piece: Piece): void {
  const { context, palette, camera } = brush;
  brush.tint(piece, { fill: palette.info, alpha: 0.3 });
  brush.tint(piece, { stroke: palette.info, width: 1.5 });
  if (
    !boxesMeet(piece.box, brush.visible) ||
    (piece.box.maxX - piece.box.minX) * camera.scale < SMALLEST_PINNED
  )
    return;
  const at = poser(piece.pose)(labelSpot(piece.part).at);
  brush.dot(at, palette.info, 10);
  context.translate(...toScreen(camera, at));
  context.fillStyle = palette.surface;
  context.fill(new Path2D(PIN));
  context.stroke(new Path2D(PIN));
}

/** Over the parts at rest: what is carried, pinned, selected and in collision. */
export function paintEdit(
  brush: Brush,
  { draft, selected, collisions, hovered, carried, marquee }: EditView,
): void {
  const { accent, collision } = brush.palette;
  const clashing = new Set(collisions.flatMap(({ copy, against }) => [copy.key, against?.key]));
  const shown = brush.scene.pieces.flatMap((resting) => {
    const { key, pinned } = copyAt(draft, resting);
    if (!pinned && !selected.has(key) && !clashing.has(key) && key !== hovered) return [];
    const isCarried = carried?.keys.has(key);
    const piece = carried && isCarried ? pieceAt(resting, shifted(resting.pose, ...carried.by)) : resting;
    if (isCarried) brush.piece(piece, 0.9);
    return [{ key, pinned, piece }];
  });
  for (const { key, pinned, piece } of shown) {
    if (pinned) paintPin(brush, piece);
    if (clashing.has(key)) brush.tint(piece, { fill: collision, stroke: collision, width: 1.5, alpha: 0.62 });
  }
  for (const { key, piece } of shown) {
    if (selected.has(key)) brush.tint(piece, { stroke: clashing.has(key) ? collision : accent, width: 2.5 });
    else if (key === hovered) brush.tint(piece, { stroke: accent, width: 1.5 });
  }
  for (const { sheet, at } of collisions) {
    const [x, y] = brush.scene.panels[sheet].offset;
    if (at) brush.dot([at[0] + x, at[1] + y], collision);
  }
  if (marquee) {
    const path = new Path2D(ringPath(boxPolygon(marquee)));
    brush.path(path, IDENTITY_POSE, { fill: accent, alpha: 0.1 });
    brush.path(path, IDENTITY_POSE, { stroke: accent });
  }
}
