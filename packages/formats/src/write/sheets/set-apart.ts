import { type Job, memoize } from '@offcut/model';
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
