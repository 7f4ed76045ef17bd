// Work that is printed and then cut names its tools by spot colours, such as CutContour and Crease.
import { memoize, type Use } from '@offcut/model';
import { conventionsFor } from '../meaning/conventions.ts';
import type { Ink } from './colors.ts';
import type { Layer } from './layers.ts';
import type { Shape } from './state.ts';

/** Names beyond those that mean something for any layer. */
const KNIFE = /cut|contour|kontur|stanz|\bdie|coupe/i;
const OTHER_TOOL = /perf|rill|falz|rout|drill/i;

/** For an ink or a layer, of which a page has few. */
const useOf = memoize((named: Ink | Layer): Use | undefined => {
  const layer = ('color' in named ? named.spot : named.name) ?? '';
  const otherwise = OTHER_TOOL.test(layer) ? 'mark' : KNIFE.test(layer) ? 'cut' : undefined;
  return conventionsFor({ layer })[0]?.use ?? otherwise;
});

/** A spot colour that names a tool says more than any layer. Any other, such as a Pantone ink, says less. */
export function layerName({ name }: Layer, ink: Ink): string | undefined {
  if (ink.spot === undefined || ink.spot === 'All') return name;
  return useOf(ink) ? ink.spot : (name ?? ink.spot);
}

/** Beside a cut line in a spot colour, all that names no tool is print. */
export function withPrintApart(shapes: readonly Shape[]): readonly Shape[] {
  const toolOf = ({ stroke, fill }: Shape): Use | undefined => {
    const ink = (stroke ?? fill)?.ink;
    return ink?.spot === undefined ? undefined : useOf(ink);
  };
  if (!shapes.some((shape) => !shape.layer.hidden && toolOf(shape) === 'cut')) return shapes;
  return shapes.map((shape) =>
    toolOf(shape) || useOf(shape.layer) ? shape : { ...shape, layer: { ...shape.layer, name: 'Print' } },
  );
}
