// The attributes from which a Shaper Origin takes each path's cut type and depth.
import { isMachined, partPaths } from '@offcut/cam';
import { type Job, memoize, type SourcePath } from '@offcut/model';
import { decimal } from '../text/frame.ts';

export const SHAPER_NAMESPACE = ' xmlns:shaper="http://www.shapertools.com/namespaces/shaper"';

/** For what must not be cut. */
export const GUIDE = ' shaper:cutType="guide"';

export const isForRouter = memoize(({ parts }: Job): boolean =>
  parts.some((part) => partPaths(part).some((path) => path.depth !== undefined || isMachined(path))),
);

/** Only a closed shape has an inside. */
function cutTypeOf(path: SourcePath, closed: boolean): string {
  if (path.operation === 'bend' || path.operation === 'seam') return 'guide';
  if (!closed) return 'online';
  if (path.role !== 'mark') return path.role === 'outline' ? 'outside' : 'inside';
  return isMachined(path) ? 'pocket' : 'online';
}

export const shaperAttributes = (path: SourcePath, closed: boolean): string =>
  ` shaper:cutType="${cutTypeOf(path, closed)}"` +
  (path.depth === undefined ? '' : ` shaper:cutDepth="${decimal(path.depth, 4)}mm"`);
