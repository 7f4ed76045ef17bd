// Decides what is cut, what is marked and what is left out, from the options and from layer names.

import { curveStart } from '@offcut/geometry/curves';
import type { Style } from '@offcut/model';
import type { Report } from '../report.ts';
import type { DrawingOptions, Figure, Label, Provenance, Sketch } from '../sketch.ts';
import { parseColor } from './color.ts';

type Use = 'cut' | 'mark' | 'ignore';

export interface Sorted {
  readonly cuts: readonly Figure[];
  readonly marks: readonly Figure[];
  readonly labels: readonly Label[];
}

const OWN_LAYER = /^OFFCUT-(SHEET|LABELS)$/i;
const MARK_WORD =
  /^(engrav(e|ed|ing|ings)?|etch(ed|ing)?|(bend|fold|score|crease)(s|ing|lines?)?|scoring|scrib(e|ing)|mark(s|ing|ings)?|raster|gravur(e|en)?|gravieren|grabado|biege(linien?)?|pliage)$/;
const NOTE_WORD =
  /^(defpoints|dims?|dimensions?|construction|cent(er|re)(lines?|marks?)|titleblock|bema(ss|ß)ung)$/;

/** The use that a layer's name suggests. Whole words count, so `Sketch` is not `etch`. */
export function useByName(layer: string): Use | undefined {
  if (OWN_LAYER.test(layer)) return 'ignore';
  const words = layer
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/\P{L}+/u);
  if (words.some((word) => /^cut(s|ting)?$/.test(word))) return undefined;
  if ([...words, words.join('')].some((word) => NOTE_WORD.test(word))) return 'ignore';
  return words.some((word) => MARK_WORD.test(word)) ? 'mark' : undefined;
}

export const layerKey = (layer: string): string => layer.trim().normalize().toLowerCase();

/** A name is a layer's if the drawing has such a layer. Otherwise it is a colour, or a colour's index. */
function matcher(name: string, layers: ReadonlySet<string>): (style: Style) => boolean {
  const key = layerKey(name);
  if (layers.has(key)) return ({ layer }) => layer !== undefined && layerKey(layer) === key;
  if (/^\d{1,3}$/.test(key)) return ({ colorIndex }) => colorIndex === Number(key);
  const wanted = parseColor(key) ?? parseColor(`#${key}`);
  // CAD programs call index 3 green, and CSS calls it lime.
  return ({ color }) => color !== undefined && (color === wanted || (key === 'green' && color === '#00ff00'));
}

const LAYERS_KEPT = 20;

const styleKey = ({ layer, color, colorIndex }: Style): string => `${color} ${colorIndex} ${layer}`;

/** The use that the options give to each style in the drawing. `ignore` wins over `mark`, and that over `cut`. */
function chosenUses(sketch: Sketch, options: DrawingOptions, report: Report): Map<string, Use> {
  const drawn = [...sketch.figures.map(({ curves }) => curves[0]), ...sketch.labels.map(({ text }) => text)];
  const styles = [...new Map(drawn.map((style) => [styleKey(style), style]))];
  const layers = new Set(styles.flatMap(([, { layer }]) => layer ?? []));
  const layerKeys = new Set([...layers].map(layerKey));
  const uses = new Map<string, Use>();
  for (const use of ['cut', 'mark', 'ignore'] as const) {
    for (const name of options[use] ?? []) {
      const matches = matcher(name, layerKeys);
      const found = styles.filter(([, style]) => matches(style));
      for (const [key] of found) uses.set(key, use);
      if (found.length > 0) continue;
      const present = [...layers, ...new Set(styles.flatMap(([, { color }]) => color ?? []))];
      report.note('no-such-layer', {
        role: use,
        name,
        present: present.slice(0, LAYERS_KEPT),
        total: present.length,
      });
    }
  }
  return uses;
}

/**
 * Figures on standby and layers with a mark's name are cut only by a `lenient` sorting, which is tried
 * when the usual one finds no part.
 */
export function sortByUse(sketch: Sketch, options: DrawingOptions, report: Report, lenient: boolean): Sorted {
  const chosen = chosenUses(sketch, options, report);
  const onlyChosenCut = [...chosen.values()].includes('cut');
  const named = new Set([...(options.cut ?? []), ...(options.mark ?? [])].map(layerKey));
  // Naming a hidden layer shows it. Naming a visible one does not show what is hidden on it.
  for (const { hidden, curves } of named.size > 0 ? sketch.figures : []) {
    if (!hidden && !OWN_LAYER.test(curves[0].layer ?? '')) named.delete(layerKey(curves[0].layer ?? ''));
  }
  const nameUses = new Map<string, Use | undefined>();

  const useOf = (style: Style, { hidden, group }: Provenance, stated?: Use): Use => {
    const layer = style.layer ?? '';
    const choice = chosen.get(styleKey(style));
    if (choice === 'ignore' || (choice && named.has(layerKey(layer)))) return choice;
    if (OWN_LAYER.test(layer)) return 'ignore';
    if (hidden) {
      report.note('hidden', {});
      return 'ignore';
    }
    if (!nameUses.has(layer)) nameUses.set(layer, useByName(layer));
    const byName = group ? undefined : nameUses.get(layer);
    const use = choice ?? stated ?? (lenient && byName === 'mark' ? undefined : byName);
    if (use === 'cut' || (use && (choice || use !== byName))) return use;
    if (!use && !onlyChosenCut) return 'cut';
    if (use === 'ignore') report.note('layer-ignored', { layer });
    else report.note('read-as-marks', { layer, byName: use !== undefined });
    return use ?? 'mark';
  };

  const cuts: Figure[] = [];
  const marks: Figure[] = [];
  for (const figure of sketch.figures) {
    const [first] = figure.curves;
    const use = useOf(first, figure, figure.role && (figure.role === 'mark' ? 'mark' : 'cut'));
    const idle = first.kind === 'point' ? 'point' : lenient ? undefined : figure.standby;
    if (use === 'mark' && figure.standby !== 'page background') marks.push(figure);
    else if (use === 'ignore') continue;
    else if (!idle) cuts.push(figure);
    else report.note('not-cut', { what: idle }, [curveStart(first)]);
  }
  const labels = sketch.labels.filter((label) => useOf(label.text, label, textUse(label)) !== 'ignore');
  return { cuts, marks, labels };
}

/** Text is never cut, so only a layer of notes changes what becomes of it. */
function textUse({ text }: Label): Use | undefined {
  return useByName(text.layer ?? '') === 'ignore' ? undefined : 'cut';
}

/** In a drawing of stock, such a layer holds the zones of that quality. */
export const ZONE_LAYER = /^\s*quality[-_ ]?\d+\s*$/i;
