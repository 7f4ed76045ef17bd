// Which of LightBurn's 30 layers each line of a job goes on.
import { isFilled, most } from '@offcut/cam';
import {
  type Job,
  type LightBurnLayer,
  type LightBurnPass,
  memoize,
  type Part,
  type Warning,
} from '@offcut/model';
import { warning } from '@offcut/model/warnings';
import { uniqBy } from 'es-toolkit/array/uniqBy';
import { isOutput, layerName } from '../../encoding/lightburn-layers.ts';
import { FIRST_TOOL_LAYER, LIGHTBURN_COLORS, lightBurnLabel } from '../../encoding/lightburn-palette.ts';
import { colorDistance, colorOf } from '../sheets/looks.ts';
import { type Drawn, restyled, stylesOf } from '../sheets/restyle.ts';
import { newLayer, ownLayer } from './source-layers.ts';

/** In the order in which they run. */
const STAGES = ['fill', 'line', 'hole', 'outline'] as const;

/** A layer that the job asks for. */
interface Wish {
  readonly layer: LightBurnLayer;
  readonly isOwn: boolean;
  readonly color: string;
  /** The latest of the stages of its lines. */
  stage: number;
  /** Where it ends up. */
  index?: number;
}

export interface LayerPlan {
  /** Each line has the colour of its layer. */
  readonly job: Job;
  readonly layers: readonly LightBurnLayer[];
  readonly warnings: Warning[];
}

function stageOf([, path]: Drawn): number {
  return STAGES.indexOf(path.role !== 'mark' ? path.role : isFilled(path) ? 'fill' : 'line');
}

/** Holes and outlines can share a layer. */
const kindOf = ({ stage }: Wish): number => Math.min(stage, STAGES.indexOf('hole'));

const settingsKey = ({ type, settings: { priority: _, ...settings } }: LightBurnPass): unknown => [
  type,
  Object.entries(settings).sort(),
];

const ownKey = memoize((layer: LightBurnLayer): string =>
  JSON.stringify([layer.index, ...[layer, ...(layer.subLayers ?? [])].map(settingsKey)]),
);

function keyOf(drawn: Drawn): string {
  const [style, path] = drawn;
  const own = ownLayer(drawn);
  if (own) return ownKey(own);
  const look = path.role === 'mark' ? `${isFilled(path)} ${newLayer(drawn).settings.name}` : 'cut';
  return `${colorOf(style, path.role)} ${path.depth} ${look}`;
}

function wishesOf(parts: readonly Part[]): Map<string, Wish> {
  const wishes = new Map<string, Wish>();
  for (const drawn of stylesOf(parts)) {
    const [key, own] = [keyOf(drawn), ownLayer(drawn)];
    const color = colorOf(drawn[0], drawn[1].role);
    const wish = wishes.get(key) ?? { layer: own ?? newLayer(drawn), isOwn: !!own, color, stage: 0 };
    wish.stage = Math.max(wish.stage, stageOf(drawn));
    wishes.set(key, wish);
  }
  return wishes;
}

/** A project's layer keeps its index if it is the first to ask. The others take the free one nearest in colour. */
function giveIndexes(wishes: readonly Wish[]): void {
  const free = new Set(LIGHTBURN_COLORS.slice(0, FIRST_TOOL_LAYER).keys());
  for (const wish of wishes) if (wish.isOwn && free.delete(wish.layer.index)) wish.index = wish.layer.index;
  for (const wish of wishes.toSorted((a, b) => b.stage - a.stage)) {
    wish.index ??= most([...free], (index) => -colorDistance(LIGHTBURN_COLORS[index], wish.color));
    free.delete(wish.index);
  }
}

const priorityOf = ({ layer }: Wish): number => Number(layer.settings.priority ?? layer.index) || 0;

/** One project's own order stands. Otherwise engraving goes before cutting, and holes before outlines. */
function inOrder(wishes: readonly Wish[], isOneProject: boolean): LightBurnLayer[] {
  const sorted = wishes.toSorted(
    (a, b) => (isOneProject ? 0 : a.stage - b.stage) || priorityOf(a) - priorityOf(b),
  );
  return sorted.map(({ layer, index = 0 }, position) => ({
    ...layer,
    index,
    settings: {
      ...layer.settings,
      ...(!isOneProject && { priority: String(position) }),
      // Its shapes are in the job only because the user asked for them.
      ...(!isOutput(layer) && { doOutput: '1' }),
    },
  }));
}

/** `parts` are those that the file holds. */
export function planLayers(job: Job, parts: readonly Part[]): LayerPlan {
  const wishes = wishesOf(parts);
  const all = [...wishes.values()].sort((a, b) => Number(b.isOwn) - Number(a.isOwn));
  // One of each kind is sure of a place, so that a mark never ends up on a cut's layer.
  const sure = new Set([...new Set([...uniqBy(all, kindOf), ...all])].slice(0, FIRST_TOOL_LAYER));
  const [placed, merged] = [all.filter((wish) => sure.has(wish)), all.filter((wish) => !sure.has(wish))];
  giveIndexes(placed);
  for (const wish of merged) {
    const alike = placed.filter((other) => kindOf(other) === kindOf(wish));
    wish.index = most(alike, ({ color }) => -colorDistance(color, wish.color)).index;
  }
  const moved = placed.filter(({ isOwn, index, layer }) => isOwn && index !== layer.index);
  const isOneProject =
    placed.every(({ isOwn }) => isOwn) &&
    moved.length === 0 &&
    new Set(parts.map(({ source }) => source?.file)).size === 1;
  const layers = inOrder(placed, isOneProject);
  const unset = layers.filter(({ settings }) => Number(settings.maxPower) === 0).map(layerName);
  return {
    job: restyled(job, (...drawn) => ({ color: LIGHTBURN_COLORS[wishes.get(keyOf(drawn))?.index ?? 0] })),
    layers,
    warnings: [
      ...moved.map(({ layer, index = 0 }) =>
        warning('layer-moved', {
          layer: layerName(layer),
          from: lightBurnLabel(layer.index),
          to: lightBurnLabel(index),
        }),
      ),
      ...(merged.length > 0
        ? [
            warning('too-many-layers', {
              needed: all.length,
              merged: merged.map(({ layer }) => layerName(layer)),
            }),
          ]
        : []),
      ...(unset.length > 0 ? [warning('power-unset', { layers: unset })] : []),
    ],
  };
}
