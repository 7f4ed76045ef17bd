// What each layer does to the material, by its mode, its name and its power.
import type { LightBurnLayer, LightBurnPass } from '@offcut/model';
import { sumBy } from 'es-toolkit/math/sumBy';
import { isFill, isLine, isOutput, layerName, passesOf } from '../../encoding/lightburn-layers.ts';
import { namesCutting } from '../meaning/conventions.ts';
import { choiceOf } from '../meaning/doubts.ts';
import { useByName } from '../repair/roles.ts';
import type { Report } from '../report.ts';
import type { DrawingOptions } from '../sketch.ts';

/** A layer that has none is left to its name. */
export type LayerUse = 'cut' | 'score' | 'fill' | 'tool';

/** A score takes a tenth of a cut's energy or so. Two cuts of one sheet differ by a few passes at most. */
const WEAKER = 4;

/** Energy for each millimetre, in no unit. A layer whose power is yet to be set has none. */
const doseOf = (passes: readonly LightBurnPass[]): number =>
  sumBy(passes, ({ settings: { maxPower = '20', speed = '100', numPasses = '1' } }) => {
    const dose = (Number(maxPower) * Number(numPasses)) / Number(speed);
    return dose > 0 && dose < Infinity ? dose : 0;
  });

const lineDose = (layer: LightBurnLayer): number => doseOf(passesOf(layer).filter(isLine));

function useByMode(layer: LightBurnLayer): LayerUse | undefined {
  if (layer.type === 'Tool') return 'tool';
  const fills = passesOf(layer).filter(isFill);
  // A line round a fill only sharpens its edge, unless it is much the stronger.
  if (fills.length > 0 && !(lineDose(layer) > WEAKER * doseOf(fills))) return 'fill';
  return useByName(layerName(layer)) === undefined ? 'cut' : undefined;
}

export function layerUses(
  layers: readonly LightBurnLayer[],
  { read }: DrawingOptions,
  report: Report,
): Map<number, LayerUse | undefined> {
  const uses = new Map(layers.map((layer) => [layer.index, useByMode(layer)]));
  const output = layers.filter((layer) => layer.type !== 'Tool' && isOutput(layer));
  for (const layer of output) {
    if (layer.settings.hide === '1') report.note('hidden-but-output', { layer: layerName(layer) });
  }
  // As in any drawing that is only filled shapes, those are then the parts.
  if (output.length > 0 && output.every(({ index }) => uses.get(index) === 'fill')) {
    report.note('nothing-else-to-cut', {});
    for (const { index } of output) uses.set(index, 'cut');
  }
  if (read?.colours === 'cut') return uses;
  const lines = output.filter(({ index }) => uses.get(index) === 'cut');
  const strongest = Math.max(0, ...lines.map(lineDose));
  const scores = lines.filter((layer) => {
    const dose = lineDose(layer);
    return dose > 0 && WEAKER * dose < strongest && !namesCutting(layerName(layer));
  });
  for (const { index } of scores) uses.set(index, 'score');
  if (scores.length > 0 && !read?.colours) {
    report.ask('score-assumed', { layers: scores.map(layerName) }, [choiceOf('colours', 'cut')]);
  }
  return uses;
}
