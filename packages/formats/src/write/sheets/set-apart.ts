import { sameStyle } from '@offcut/geometry/curves';
import type { Warning } from '@offcut/model';
import { type Job, memoize } from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { markColors } from './mark-colors.ts';
import { restyled, stylesOf } from './restyle.ts';
import { workLayers } from './work-layers.ts';

/**
 * The job as it is written: with layers and colours that no machine can mistake for a cut's. All its parts count,
 * placed or not, so that every file of a job agrees.
 */
export const withMarksApart = memoize((job: Job): Job => {
  if (!job.parts.some(({ source }) => source)) return job;
  const drawn = [...stylesOf(job.parts)];
  const [layerFor, colorFor] = [workLayers(drawn), markColors(drawn)];
  return restyled(job, (style, path) => {
    const [layer, color] = [layerFor(style, path), colorFor(style, path)];
    return layer === undefined ? color : { ...color, layer };
  });
});

/** An open line in the very pen of the outline may be a slit, which the machine must be told to cut. */
export function slitWarnings({ parts }: Job): Warning[] {
  const slit = parts.filter(({ source: { paths = [] } = {} }) => {
    const pen = paths.find(({ role }) => role === 'outline')?.curves[0];
    return paths.some(
      ({ role, operation, closed, curves: [first] }) =>
        role === 'mark' &&
        !operation &&
        !closed &&
        first.kind !== 'point' &&
        pen?.color &&
        sameStyle(first, pen),
    );
  });
  return slit.length > 0 ? [warning('slits-recoloured', { part: slit[0].id, others: slit.length - 1 })] : [];
}
