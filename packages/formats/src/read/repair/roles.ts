// Decides what each figure is for: by the user's rules, or else by what the file states, or else by the conventions.

import { curveStart } from '@offcut/geometry/curves';
import { operationOf, type Style } from '@offcut/model';
import { memoize } from 'es-toolkit/function/memoize';
import { findBackgrounds } from '../artwork/background.ts';
import { boreOf } from '../meaning/bores.ts';
import { conventionsFor, namesCutting } from '../meaning/conventions.ts';
import { Doubts } from '../meaning/doubts.ts';
import { depthIn, layerKey } from '../meaning/layer-names.ts';
import { chosenMeanings, rulesOf, styleKey } from '../meaning/rules.ts';
import type { Report } from '../report.ts';
import type { DrawingOptions, Figure, Label, Meaning, Provenance, Sketch } from '../sketch.ts';

export { layerKey };

export interface Sorted {
  /** One with a `meaning` is cut because the user or the file says so, or has a depth. */
  readonly cuts: readonly Figure[];
  readonly marks: readonly Figure[];
  /** Lines with gaps, whose use depends on where they lie. */
  readonly dashed: readonly Figure[];
  readonly labels: readonly Label[];
  /** Figures of the sketch that are not cut, but would be parts if they lay on none. */
  readonly unsure: readonly Figure[];
  /** For each figure of the sketch. */
  readonly meanings: readonly Meaning[];
  /** Something is not cut that would be with all lenience. */
  readonly isStrict: boolean;
  readonly blank?: string;
}

/** The figures that are cut after all. With `all`, so is whatever only a convention speaks against. */
export type Lenience = ReadonlySet<Figure> | 'all';

interface Judged extends Meaning {
  readonly by?: 'user' | 'file' | 'name' | 'color';
  readonly unsure?: boolean;
}

const OWN_LAYER = /^OFFCUT-(SHEET|LABELS)$/i;
const [CUT, MARK, IGNORE] = (['cut', 'mark', 'ignore'] as const).map((use): Judged => ({ use }));

function byConvention(style: Style, isInInches: boolean, hasCutLayer: boolean): Judged | undefined {
  for (const { use, depth: rule, unsure, besideCut, color } of conventionsFor(style)) {
    const depth = rule && depthIn(style.layer ?? '', isInInches, rule === 'bare');
    if ((rule === 'needed' && !depth) || (besideCut && !hasCutLayer)) continue;
    return { use, depth, by: color ? 'color' : 'name', unsure: unsure && (use !== 'pocket' || !depth) };
  }
  return undefined;
}

/** What a layer's name says of its lines, unless they are cut. */
export function useByName(layer: string): 'mark' | 'ignore' | undefined {
  const { use } = OWN_LAYER.test(layer) ? IGNORE : (byConvention({ layer }, false, false) ?? CUT);
  return use === 'cut' ? undefined : use === 'ignore' ? use : 'mark';
}

/** A mark by its layer's name, or a guide by its colour. */
const isConvention = ({ by, use }: Judged): boolean =>
  by === 'color' || (by === 'name' && use !== 'ignore' && use !== 'cut');

function statedBy({ meaning, role }: Figure): Judged | undefined {
  const stated = meaning ?? (role && (role === 'mark' ? MARK : CUT));
  // Shaper's "on the line" serves both for grooves and for cutting out, and a grey fill may be only a colour.
  return (
    stated && {
      ...stated,
      by: 'file',
      unsure: !role && (stated.use === 'groove' || (stated.use === 'pocket' && !stated.depth)),
    }
  );
}

/** Naming a hidden layer shows it. Naming a visible one does not show what is hidden on it. */
function layersShown({ figures }: Sketch, options: DrawingOptions): Set<string> {
  const named = new Set(rulesOf(options).flatMap(({ name, optional }) => (optional ? [] : layerKey(name))));
  for (const { hidden, curves } of named.size > 0 ? figures : []) {
    if (!hidden && !OWN_LAYER.test(curves[0].layer ?? '')) named.delete(layerKey(curves[0].layer ?? ''));
  }
  return named;
}

export function sortByUse(
  sketch: Sketch,
  options: DrawingOptions,
  report: Report,
  lenience?: Lenience,
): Sorted {
  const chosen = chosenMeanings(sketch, options, report);
  const shown = layersShown(sketch, options);
  const layers = new Set(sketch.figures.map(({ curves }) => curves[0].layer ?? ''));
  const cutLayers = new Set([...layers].filter(namesCutting));
  const usualOf = memoize(
    (style: Style) => byConvention(style, sketch.scale.unit === 'inches', cutLayers.size > 0),
    { getCacheKey: ({ layer, color }: Style) => `${color} ${layer}` },
  );

  const judge = (style: Style, { hidden, group }: Provenance, stated?: Judged): Judged => {
    const layer = style.layer ?? '';
    const choice = chosen.meanings.size > 0 ? chosen.meanings.get(styleKey(style)) : undefined;
    const isOff = OWN_LAYER.test(layer) || hidden;
    if (choice?.use === 'ignore') return IGNORE;
    if (isOff && !(choice && shown.has(layerKey(layer)))) {
      if (!OWN_LAYER.test(layer)) report.note('hidden', {});
      return IGNORE;
    }
    const usual = stated ?? (group ? undefined : usualOf(style));
    if (!choice)
      return chosen.isExclusive && !stated && (usual?.use ?? 'cut') === 'cut' ? MARK : (usual ?? CUT);
    // To be told that a pocket is a mark changes nothing, and keeps its depth.
    const isAsUsual =
      choice.use === usual?.use ||
      (choice.isListed && choice.use === 'mark' && usual && operationOf(usual.use));
    const { use, depth } = (isAsUsual && usual) || choice;
    return { use, depth: choice.depth ?? depth, by: 'user' };
  };

  const note = ({ layer = '', color }: Style, { use, depth, by }: Judged): void => {
    const byColor = by === 'color' && { color };
    if (use === 'ignore') report.note('layer-ignored', { layer, ...byColor });
    else report.note('read-as-marks', { layer, byName: !!by, operation: operationOf(use), depth });
  };

  const judged = sketch.figures.map((figure): Judged => {
    const found = judge(figure.curves[0], figure, statedBy(figure));
    const isSpared = lenience === 'all' ? isConvention(found) : lenience?.has(figure);
    if (found.by === 'color' && figure.fill) return CUT;
    if (isSpared && found.use !== 'cut') return { use: 'cut', depth: found.depth };
    const [first] = figure.curves;
    const bore =
      first.kind === 'circle' &&
      (found === CUT || found.by === 'name') &&
      !figure.group &&
      boreOf(first, found);
    return bore ? { ...bore, by: 'name' } : found;
  });
  // A pocket or a bore as deep as the deepest cut goes through.
  const thickness =
    judged.reduce((most, { use, depth = 0 }) => Math.max(most, use === 'cut' ? depth : 0), 0) || Infinity;
  const { backgrounds, blank } = findBackgrounds(
    sketch,
    (position) => judged[position].use === 'cut' && judged[position].by !== 'file' && lenience !== 'all',
    new Doubts(options.read, report),
  );

  const [cuts, marks, dashed, unsure] = [[], [], [], []] as Figure[][];
  const meanings = sketch.figures.map((figure, position): Meaning => {
    const [first] = figure.curves;
    const { by, depth, ...found } = judged[position];
    const isThrough = by !== 'user' && !figure.group && (depth ?? 0) >= thickness && found.use !== 'ignore';
    const use = isThrough && first.kind !== 'point' ? 'cut' : found.use;
    const meaning: Meaning = { use, depth };
    const isSpared = lenience === 'all' || lenience?.has(figure);
    const standby = backgrounds.has(figure) ? 'page background' : figure.standby;
    const idle = first.kind === 'point' ? 'point' : isSpared ? undefined : standby;
    const isTold = by === 'name' || by === 'color' || judged[position] === MARK;
    if (use !== 'cut' && isTold) note(first, judged[position]);
    if (use === 'ignore') return meaning;
    if (use !== 'cut' && standby !== 'page background') {
      marks.push({ ...figure, meaning });
      if (found.unsure) unsure.push(figure);
      return meaning;
    }
    if (idle) {
      report.note('not-cut', { what: idle }, [curveStart(first)]);
      if (idle === 'hatch' && figure.fill) unsure.push(figure);
      return IGNORE;
    }
    const isSaid = by === 'user' || by === 'file' || depth !== undefined;
    if (first.lineType && !isSaid && !isSpared && !cutLayers.has(first.layer ?? '')) {
      dashed.push(figure);
      return MARK;
    }
    cuts.push(isSaid ? { ...figure, meaning } : figure);
    return meaning;
  });

  // Text is never cut, so only a layer of notes changes what becomes of it.
  const useOfLayer = memoize(useByName);
  const labels = sketch.labels.filter((label) => {
    const isNote = useOfLayer(label.text.layer ?? '') === 'ignore';
    const found = judge(label.text, label, isNote ? undefined : CUT);
    if (found.use === 'ignore' && found.by) note(label.text, found);
    return found.use !== 'ignore';
  });
  const isStrict =
    dashed.length > 0 || judged.some(isConvention) || sketch.figures.some(({ standby }) => standby);
  return { cuts, marks, dashed, labels, unsure, meanings, isStrict: isStrict || unsure.length > 0, blank };
}

/** In a drawing of stock, such a layer holds the zones of that quality. */
export const ZONE_LAYER = /^\s*quality[-_ ]?\d+\s*$/i;
