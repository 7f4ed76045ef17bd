// What each line in a drawing of stock may be. All that is drawn on a piece is a defect, unless the user says otherwise.
import { growBox, pointBounds } from '@offcut/geometry';
import { curveStart } from '@offcut/geometry/curves';
import type { LineTrait, RoleRule, Style } from '@offcut/model';
import { parseColor } from '../../repair/color.ts';
import { layerKey, useByName, ZONE_LAYER } from '../../repair/roles.ts';
import type { Report } from '../../report.ts';
import type { DrawingOptions, Figure, Sketch } from '../../sketch.ts';

/**
 * A `plain` line is an outline or a defect, by where it lies. A `flaw` says that it is a defect, and a `backdrop` is
 * neither. Those two are an outline only where nothing else can be. A `mark` is on the piece, and parts may cover it.
 */
export type Kind = 'plain' | 'flaw' | 'backdrop' | 'zone' | 'mark';

type Choice = 'cut' | 'mark' | 'ignore';

const FLAW_WORD =
  /(?<!\p{L})(defe[ck]t|d[ée]faut|difett|flaw|scar(s|red)?(?!\p{L})|scratch|knot|crack|damage|blemish|fehl(er|stelle)|kratzer|narbe)/iu;
const OWN_LAYER = /^OFFCUT-(SHEET|LABELS)$/i;
const NAMES_KEPT = 20;

export const layerOf = ({ curves }: Figure): string => curves[0].layer ?? '';

const styleKey = ({ layer, color, colorIndex, lineType }: Style): string =>
  JSON.stringify([layer, color, colorIndex, lineType]);

function matches({ layer, lineType, color, colorIndex }: Style, by: LineTrait, key: string): boolean {
  const name = by === 'layer' ? layer : lineType;
  if (by !== 'color') return name !== undefined && layerKey(name) === key;
  if (/^\d{1,3}$/.test(key)) return colorIndex === Number(key);
  // CAD programs call index 3 green, and CSS calls it lime.
  if (key === 'green' && color === '#00ff00') return true;
  return color !== undefined && color === (parseColor(key) ?? parseColor(`#${key}`));
}

/** What the options say of each style, and whether they name the only lines that count. */
function choicesOf(
  { figures }: Sketch,
  options: DrawingOptions,
  report: Report,
): [Map<string, Choice>, boolean] {
  const styles = [...new Map(figures.map(({ curves }) => [styleKey(curves[0]), curves[0]]))];
  const choices = new Map<string, Choice>();
  const apply = ({ by, name, role, optional }: RoleRule): void => {
    const choice = role === 'cut' || role === 'ignore' ? role : 'mark';
    const found = (by ? [by] : (['layer', 'lineType', 'color'] as const))
      .map((trait) => styles.filter(([, style]) => matches(style, trait, layerKey(name))))
      .find((some) => some.length > 0);
    for (const [key] of found ?? []) choices.set(key, choice);
    if (found || optional) return;
    const present = [
      ...new Set(
        (['layer', 'color'] as const).flatMap((trait) => styles.flatMap(([, style]) => style[trait] ?? [])),
      ),
    ];
    report.note('no-such-layer', {
      role: choice,
      name,
      present: present.slice(0, NAMES_KEPT),
      total: present.length,
    });
  };
  for (const role of ['cut', 'mark', 'ignore'] as const)
    for (const name of options[role] ?? []) apply({ name, role });
  const isOnlyChosen = [...choices.values()].includes('cut');
  for (const rule of options.roles ?? []) apply(rule);
  return [choices, isOnlyChosen];
}

/** A fill behind all else that is white, or reaches every corner of a page. */
function isBackdrop(figure: Figure, { figures, pages = [] }: Sketch): boolean {
  if (figure.standby) return figure.standby !== 'hatch' && figure.standby !== 'solid fill';
  if (figure !== figures[0] || !figure.fill) return false;
  const { minX, minY, maxX, maxY } = growBox(pointBounds(figure.curves.map(curveStart)), 0.5);
  const covers = pages.some(
    (page) => minX <= page.minX && minY <= page.minY && maxX >= page.maxX && maxY >= page.maxY,
  );
  return figure.curves[0].color === '#ffffff' || (covers && figure.curves.length <= 5);
}

/** The kind of each figure that is not left out. */
export function sortLines(sketch: Sketch, options: DrawingOptions, report: Report): Map<Figure, Kind> {
  const [choices, isOnlyChosen] = choicesOf(sketch, options, report);
  // Naming a hidden layer shows it. Naming a visible one does not show what is hidden on it.
  const rules = (options.roles ?? []).flatMap(({ name, optional }) => (optional ? [] : name));
  const shown = new Set([...(options.cut ?? []), ...rules].map(layerKey));
  for (const figure of shown.size > 0 ? sketch.figures : []) {
    if (!figure.hidden && !OWN_LAYER.test(layerOf(figure))) shown.delete(layerKey(layerOf(figure)));
  }
  const names = new Map<string, string | undefined>();

  const kindOf = (figure: Figure): Kind | undefined => {
    const layer = layerOf(figure);
    if (ZONE_LAYER.test(layer)) return 'zone';
    const choice = choices.get(styleKey(figure.curves[0]));
    const isShown = shown.has(layerKey(layer));
    if (choice === 'ignore' || (OWN_LAYER.test(layer) && !isShown)) return undefined;
    if (figure.hidden && !isShown) return void report.note('hidden', {});
    if (isBackdrop(figure, sketch)) return 'backdrop';
    if (choice === 'mark' || (!choice && figure.group && figure.role === 'mark')) return 'mark';
    if (choice || figure.group) return figure.standby ? 'flaw' : 'plain';
    if (!names.has(layer)) names.set(layer, FLAW_WORD.test(layer) ? 'flaw' : useByName(layer));
    const named = names.get(layer);
    if (named === 'flaw') return 'flaw';
    if (named === 'ignore' || figure.meaning?.use === 'ignore')
      return void report.note('layer-ignored', { layer });
    if (isOnlyChosen) return 'mark';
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
