// How a cut file says what a path is for, so that it reads back: `operation=pocket depth=6 fill=1`.
// In DXF it is one string of extended data under OFFCUT_WORK, and in SVG the attribute data-offcut-work.
import { OPERATIONS, type SourcePath } from '@offcut/model';

/** The names that a DXF's extended data stands under: a path's role, and its work. */
export const APPLICATION = 'OFFCUT';
export const WORK_APPLICATION = 'OFFCUT_WORK';

export type PathWork = Pick<SourcePath, 'operation' | 'depth' | 'fill'>;

/** Empty for a path that has none of them. */
export const workTag = ({ operation, depth, fill }: PathWork): string =>
  Object.entries({ operation, depth, fill })
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`))
    .join(' ');

/** The largest number that a job may hold. */
const DEEPEST = 1e12;

export function parseWorkTag(tag: string): PathWork {
  const given = (name: string): string | undefined => new RegExp(`\\b${name}=(\\S+)`).exec(tag)?.[1];
  const operation = OPERATIONS.find((name) => name === given('operation'));
  const [depth, fill] = [Number(given('depth')), Number(given('fill'))];
  return {
    ...(operation && { operation }),
    ...(depth >= 0 && depth <= DEEPEST && { depth }),
    ...(fill >= 1 && { fill }),
  };
}
