// The uses that the options give to layers, colours and line types.
import { LINE_TRAITS, type LineTrait, type RoleRule, type Style } from '@offcut/model';
import { parseColor } from '../repair/color.ts';
import type { Report } from '../report.ts';
import type { DrawingOptions, Meaning, Sketch } from '../sketch.ts';
import { layerKey } from './layer-names.ts';

const LAYERS_KEPT = 20;

export const styleKey = ({ layer, color, colorIndex, lineType }: Style): string =>
  `${color} ${colorIndex} ${lineType} ${layer}`;

function colorMatcher(key: string): (style: Style) => boolean {
  if (/^\d{1,3}$/.test(key)) return ({ colorIndex }) => colorIndex === Number(key);
  const wanted = parseColor(key) ?? parseColor(`#${key}`);
  // CAD programs call index 3 green, and CSS calls it lime.
  return ({ color }) => color !== undefined && (color === wanted || (key === 'green' && color === '#00ff00'));
}

function matching({ by, name }: RoleRule, styles: readonly Style[]): Style[] {
  const key = layerKey(name);
  const matchers: Record<LineTrait, (style: Style) => boolean> = {
    layer: ({ layer }) => layer !== undefined && layerKey(layer) === key,
    lineType: ({ lineType = 'continuous' }) => layerKey(lineType) === key,
    color: colorMatcher(key),
  };
  const traits = by ? [by] : (['layer', 'lineType', 'color'] as const);
  return traits.map((trait) => styles.filter(matchers[trait])).find((found) => found.length > 0) ?? [];
}

/** Weakest first: rules that are meant for many drawings, `cut`, `mark`, `ignore`, and the other rules. */
export function rulesOf(options: DrawingOptions): RoleRule[] {
  const { roles = [] } = options;
  const listed = (['cut', 'mark', 'ignore'] as const).flatMap((role) =>
    (options[role] ?? []).map((name): RoleRule => ({ name, role })),
  );
  return [
    ...roles.filter(({ optional }) => optional),
    ...listed,
    ...roles.filter(({ optional }) => !optional),
  ];
}

interface Told extends Meaning {
  /** By `cut`, `mark` or `ignore`, which know of no operations. */
  readonly isListed: boolean;
}

export interface Chosen {
  /** By `styleKey`. */
  readonly meanings: ReadonlyMap<string, Told>;
  /** Something matches `cut`, so nothing else is cut. */
  readonly isExclusive: boolean;
}

export function chosenMeanings(sketch: Sketch, options: DrawingOptions, report: Report): Chosen {
  const rules = rulesOf(options);
  const meanings = new Map<string, Told>();
  if (rules.length === 0) return { meanings, isExclusive: false };
  const drawn = [...sketch.figures.map(({ curves }) => curves[0]), ...sketch.labels.map(({ text }) => text)];
  const styles = [...new Map<string, Style>(drawn.map((style) => [styleKey(style), style])).values()];
  for (const rule of rules) {
    report.comparisons.spend(styles.length);
    const found = matching(rule, styles);
    const meaning: Told = { use: rule.role, depth: rule.depth, isListed: !options.roles?.includes(rule) };
    for (const style of found) meanings.set(styleKey(style), meaning);
    if (found.length > 0 || rule.optional) continue;
    const present = LINE_TRAITS.flatMap((trait) => [
      ...new Set(styles.flatMap((style) => style[trait] ?? [])),
    ]);
    report.note('no-such-layer', {
      role: rule.role === 'cut' || rule.role === 'ignore' ? rule.role : 'mark',
      name: rule.name,
      present: present.slice(0, LAYERS_KEPT),
      total: present.length,
      ...(!meaning.isListed && { isRule: true }),
    });
  }
  return {
    meanings,
    isExclusive: [...meanings.values()].some(({ use, isListed }) => isListed && use === 'cut'),
  };
}
