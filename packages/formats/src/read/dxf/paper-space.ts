// Layouts, which are read when model space has nothing to cut.
import { pointBounds } from '@offcut/geometry';
import { curvePoint, transformCurve, transformText } from '@offcut/geometry/curves';
import { translation } from '@offcut/geometry/matrix';
import type { Sketch } from '../sketch.ts';
import type { Block, DxfDocument } from './document.ts';
import type { DxfRecord } from './record.ts';

export type Drawn = Pick<Sketch, 'figures' | 'labels'>;

export const isOnPaper = (record: DxfRecord): boolean => record.number(67) === 1;

/** The open layout's entities stand among those of model space, and each other layout is a block. */
export function layoutsOf({ modelSpace, blocks }: DxfDocument): Block[] {
  const open = { ...modelSpace, name: 'paper space', entities: modelSpace.entities.filter(isOnPaper) };
  const others = [...blocks].flatMap(([key, block]) => (/^[*$]PAPER_SPACE/.test(key) ? [block] : []));
  return [open, ...others].filter(({ entities }) => entities.length > 0);
}

/** Fewer than three straight lines enclose nothing. */
export function mayEnclose({ figures }: Drawn): boolean {
  const curves = figures.flatMap((figure) => figure.curves.filter(({ kind }) => kind !== 'point'));
  return curves.length >= 3 || curves.some(({ kind }) => kind !== 'line');
}

const SHARES = [0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1];

/** Each layout has its own coordinates, so the later ones are moved clear of the first, to its right. */
export function sideBySide(layouts: readonly Drawn[]): Drawn {
  let edge: number | undefined;
  const moved = layouts.map(({ figures, labels }): Drawn => {
    const { minX, maxX } = pointBounds(
      figures.flatMap(({ curves }) =>
        curves.flatMap((curve) =>
          curve.kind === 'spline' ? curve.points : SHARES.map((share) => curvePoint(curve, share)),
        ),
      ),
    );
    const room = (maxX - minX) / 2 + 10;
    const shift = edge === undefined ? 0 : edge + room - minX;
    edge = shift + maxX + room;
    const matrix = translation(shift, 0);
    return {
      figures: figures.map((figure) => ({
        ...figure,
        curves: figure.curves.flatMap((curve) => transformCurve(curve, matrix)),
      })),
      labels: labels.map((label) => ({ ...label, text: transformText(label.text, matrix) })),
    };
  });
  return { figures: moved.flatMap(({ figures }) => figures), labels: moved.flatMap(({ labels }) => labels) };
}
