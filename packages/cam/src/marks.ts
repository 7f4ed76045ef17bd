import type { SourcePath } from '@offcut/model';
import type { Cut } from './cut.ts';
import { runsOf } from './runs.ts';

/** Whether it takes material out to a depth. Such a mark is never trimmed, since CAM needs all of its contour. */
export const isMachined = ({ role, operation }: SourcePath): boolean =>
  role === 'mark' && (operation === 'pocket' || operation === 'groove' || operation === 'drill');

export const isFilled = ({ role, closed, fill }: SourcePath): boolean =>
  role === 'mark' && closed && fill !== undefined;

/** One part's paths: those of a fill together, where the first of them was, and every other by itself. */
export function byFill<Path extends SourcePath>(paths: readonly Path[]): Path[][] {
  const sets = new Map<Path | number | undefined, Path[]>();
  for (const path of paths) {
    const key = isFilled(path) ? path.fill : path;
    const set = sets.get(key) ?? [];
    set.push(path);
    sets.set(key, set);
  }
  return [...sets.values()];
}

/** As `byFill`, for the cuts of a sheet. */
export const cutSets = (cuts: readonly Cut[]): Cut[][] =>
  runsOf(cuts, (a, b) => isFilled(a) && isFilled(b) && a.fill === b.fill && a.placement === b.placement);

/** The marks that cover an area: fills, pockets, grooves and drilled holes. Each is bounded by the even-odd rule. */
export const markAreas = (paths: readonly SourcePath[]): SourcePath[][] =>
  byFill(paths.filter((path) => isFilled(path) || (path.closed && isMachined(path))));
