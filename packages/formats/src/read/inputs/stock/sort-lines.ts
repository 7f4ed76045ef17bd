// What each line in a drawing of stock may be. All that is drawn on a piece is a defect, unless the user says otherwise.
import { growBox, pointBounds } from '@offcut/geometry';
import { curveStart } from '@offcut/geometry/curves';
import { chosenMeanings, rulesOf, styleKey } from '../../meaning/rules.ts';
import { groupBy } from '../../repair/group-by.ts';
import { layerKey, useByName, ZONE_LAYER } from '../../repair/roles.ts';
import type { Report } from '../../report.ts';
import type { DrawingOptions, Figure, Sketch } from '../../sketch.ts';

/**
 * A `plain` line is an outline or a defect, by where it lies. A `flaw` says that it is a defect, and a `backdrop` is
 * neither. Those two are an outline only where nothing else can be. A `mark` is on the piece, and parts may cover it.
 */
export type Kind = 'plain' | 'flaw' | 'backdrop' | 'zone' | 'mark';

const FLAW_WORD =
  /(?<!\p{L})(defe[ck]t|d[ée]faut|difett|flaw|scar(s|red)?(?!\p{L})|scratch|knot|crack|damage|blemish|fehl(er|stelle)|kratzer|narbe)/iu;
const OWN_LAYER = /^OFFCUT-(SHEET|LABELS)$/i;

export const layerOf = ({ curves }: Figure): string => curves[0].layer ?? '';

/** A white fill behind all else, or a filled rectangle that covers a page. Neither has a hole. */
function isBackdrop(figure: Figure, isCompound: boolean, { figures, pages = [] }: Sketch): boolean {
  if (figure.standby) return figure.standby !== 'hatch' && figure.standby !== 'solid fill';
  if (!figure.fill || isCompound) return false;
  if (figure === figures[0] && figure.curves[0].color === '#ffffff') return true;
  if (figure.curves.length > 5) return false;
  const { minX, minY, maxX, maxY } = growBox(pointBounds(figure.curves.map(curveStart)), 0.5);
  return pages.some(
    (page) => minX <= page.minX && minY <= page.minY && maxX >= page.maxX && maxY >= page.maxY,
  );
}

/** The kind of each figure that is not left out. */
export function sortLines(sketch: Sketch, options: DrawingOptions, report: Report): Map<Figure, Kind> {
  const { meanings, isExclusive } = chosenMeanings(sketch, options, report);
  // Naming a hidden layer shows it. Naming a visible one does not show what is hidden on it.
  const shown = new Set(rulesOf(options).flatMap(({ name, optional }) => (optional ? [] : layerKey(name))));
  for (const figure of shown.size > 0 ? sketch.figures : []) {
    if (!figure.hidden && !OWN_LAYER.test(layerOf(figure))) shown.delete(layerKey(layerOf(figure)));
  }
  const subpaths = groupBy(sketch.figures, ({ fill }) => fill);
  const names = new Map<string, string | undefined>();

  const kindOf = (figure: Figure): Kind | undefined => {
    const layer = layerOf(figure);
    if (ZONE_LAYER.test(layer)) return 'zone';
    const choice = meanings.get(styleKey(figure.curves[0]))?.use;
    const isShown = shown.has(layerKey(layer));
    if (choice === 'ignore' || (OWN_LAYER.test(layer) && !isShown)) return undefined;
    if (figure.hidden && !isShown) return void report.note('hidden', {});
    if (isBackdrop(figure, (subpaths.get(figure.fill)?.length ?? 0) > 1, sketch)) return 'backdrop';
    if (choice ? choice !== 'cut' : figure.group && figure.role === 'mark') return 'mark';
    if (choice || figure.group) return figure.standby ? 'flaw' : 'plain';
    if (!names.has(layer)) names.set(layer, FLAW_WORD.test(layer) ? 'flaw' : useByName(layer));
    const named = names.get(layer);
    if (named === 'flaw') return 'flaw';
    if (named === 'ignore' || figure.meaning?.use === 'ignore')
      return void report.note('layer-ignored', { layer });
    if (isExclusive) return 'mark';
    const isStated = figure.role === 'mark' || (figure.meaning?.use ?? 'cut') !== 'cut';
    return named || isStated || figure.standby ? 'flaw' : 'plain';
  };

  const kinds = new Map<Figure, Kind>();
  for (const figure of sketch.figures) {
    const kind = kindOf(figure);
    if (kind) kinds.set(figure, kind);
  }
  return kinds;
}
