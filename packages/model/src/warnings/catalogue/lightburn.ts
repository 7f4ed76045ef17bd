// LightBurn projects, in and out.
import { quote } from '../../quote.ts';
import { counted, quoteSome } from '../phrases.ts';
import { byKind, inDrawing } from '../sentence.ts';

const layersNamed = (layers: readonly string[]): string =>
  `${layers.length > 1 ? 'layers' : 'layer'} ${quoteSome(layers)}`;

export const LIGHTBURN = {
  'score-assumed': inDrawing<{ layers: string[] }>(
    ({ layers }) =>
      `took the ${layersNamed(layers)} for scoring, since another Line layer has over four times the power for its speed.`,
  ),
  'hidden-but-output': inDrawing<{ layer: string }>(
    ({ layer }, { advice }) =>
      `read the hidden layer ${quote(layer)}, since its Output is on and the laser would run it. Use ${advice.role('ignore')} to drop it.`,
  ),
  'shape-left-out': byKind({
    picture: inDrawing(
      ({ count }) =>
        `left out ${counted(count, 'picture')}. To keep one on its part, use Trace Image in LightBurn.`,
    ),
    type: inDrawing<{ type: string }>(
      ({ count, type }) =>
        `left out ${counted(count, 'shape')} of the type ${quote(type)}. Use Convert to Path in LightBurn.`,
    ),
    damaged: inDrawing<{ type: string }>(
      ({ count, type }) =>
        `left out ${counted(count, 'damaged shape')} of the type ${quote(type)}. Save the project again in LightBurn.`,
    ),
  }),
  'shape-changed': byKind({
    font: inDrawing(
      ({ count }) =>
        `has no outline for ${counted(count, 'text')}, which will lose the font and make no part or hole. Use Convert to Path in LightBurn.`,
    ),
    'power-scale': inDrawing(
      ({ count }) =>
        `dropped the Power Scale of ${counted(count, 'shape')}, which will run at the layer's full power. Give each power a layer of its own.`,
    ),
    tabs: inDrawing(
      ({ count }) =>
        `dropped the tabs that were placed on ${counted(count, 'shape')}. Add them again after nesting.`,
    ),
  }),
  'layer-moved': ({ layer, from, to }: { layer: string; from: string; to: string }) =>
    `The LightBurn layer ${quote(layer)} is moved from ${from} to ${to}, since another project has other settings for ${from}.`,
  'too-many-layers': ({ needed, merged }: { needed: number; merged: string[] }) =>
    `LightBurn has 30 layers, and this file needs ${needed}. The shapes of the ${layersNamed(merged)} take the settings of others. Check them, or nest fewer drawings together.`,
  'power-unset': ({ layers }: { layers: string[] }) =>
    `Set the power and speed of the ${layersNamed(layers)} in LightBurn. Until then the power is 0.`,
};
