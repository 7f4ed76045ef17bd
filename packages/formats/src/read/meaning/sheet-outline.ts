// A sheet that is drawn round its parts reads as one part full of holes, with a part in each hole of those.
import { boxCenter } from '@offcut/geometry';
import { BoxIndex, boxAround } from '@offcut/geometry/curves';
import { sumBy } from 'es-toolkit/math/sumBy';
import { isRectangle } from '../repair/contour.ts';
import type { Draft } from '../repair/draft.ts';
import type { Report } from '../report.ts';

/** So many holes with parts in them, and such a share of the rectangle. Lettering on a plate takes less room. */
const LEAST = { holes: 3, share: 0.1 };

/** The largest part, if it is a rectangle whose holes look like parts. */
export function sheetAmong(drafts: readonly Draft[], report: Report): Draft | undefined {
  if (drafts.length <= LEAST.holes) return undefined;
  const sheet = drafts.reduce((largest, draft) =>
    draft.outline.area > largest.outline.area ? draft : largest,
  );
  const { area } = sheet.outline;
  if (sheet.group || sheet.holes.length < LEAST.holes || !isRectangle(sheet.outline)) return undefined;
  const others = drafts.filter((draft) => draft !== sheet).map(({ outline }) => outline);
  const index = new BoxIndex(others, (outline) => boxAround(boxCenter(outline.box), 0), report.comparisons);
  // An island that fills its hole is a part that was nested there.
  const pierced = sheet.holes.filter((hole) => {
    const islands = index
      .search(hole.box)
      .filter((island) => hole.boundary.encloses(island.boundary.items[0].from));
    return islands.length > 0 && sumBy(islands, (island) => island.area) < hole.area / 2;
  });
  return pierced.length >= LEAST.holes && sumBy(pierced, (hole) => hole.area) > LEAST.share * area
    ? sheet
    : undefined;
}
