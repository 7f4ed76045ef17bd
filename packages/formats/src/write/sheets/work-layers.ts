// CAM software picks its tool and depth by layer, so each kind of work needs a layer of its own.

import { isMachined } from '@offcut/cam';
import type { SourcePath, Style } from '@offcut/model';
import { memoize } from 'es-toolkit/function/memoize';
import { conventionsFor } from '../../read/meaning/conventions.ts';
import { depthIn } from '../../read/meaning/layer-names.ts';
import { decimal } from '../text/frame.ts';
import { layerOf } from './looks.ts';
import type { Drawn } from './restyle.ts';

/** Such as `POCKET_D6`, with the depth in millimetres. */
export function workName({ role, operation, depth }: SourcePath): string {
  const name = role === 'mark' ? (operation ?? 'mark').toUpperCase() : 'CUT';
  return depth === undefined ? name : `${name}_D${decimal(depth, 3)}`;
}

/** In millimetres, as a drawing in millimetres and one in inches would mean it. */
function depthsIn(layer: string): number[] {
  const isBare = conventionsFor({ layer })[0]?.depth === 'bare';
  return [false, true].flatMap((isInInches) => depthIn(layer.slice(0, 255), isInInches, isBare) ?? []);
}

/** Gives the layer that a line must move to, or undefined if it stays. */
export function workLayers(drawn: readonly Drawn[]): (style: Style, path: SourcePath) => string | undefined {
  const depthsNamed = memoize(depthsIn);
  const cutLayers = new Set<string>();
  const works = new Map<string, Set<string>>();
  const machined = new Set<string>();
  for (const [style, path] of drawn) {
    const layer = layerOf(style, path.role);
    if (path.role !== 'mark') cutLayers.add(layer);
    else if (path.operation) works.set(layer, (works.get(layer) ?? new Set<string>()).add(workName(path)));
    if (isMachined(path)) machined.add(layer);
  }
  const isShared = (layer: string): boolean =>
    cutLayers.has(layer) || (machined.has(layer) && (works.get(layer)?.size ?? 0) > 1);
  // DXF compares names without regard to case.
  const spellings = new Map([...works.keys(), ...cutLayers].map((layer) => [layer.toUpperCase(), layer]));
  const layerFor = (work: string): string => {
    for (let number = 1; ; number++) {
      const name = number === 1 ? work : `${work}_ALT${number - 1}`;
      const known = spellings.get(name);
      if (
        known === undefined ||
        (!cutLayers.has(known) && (!isShared(known) ? works.get(known)?.has(work) : work.includes('_D')))
      )
        return known ?? name;
    }
  };
  return ({ layer }, path) => {
    if (path.role !== 'mark') return layer || path.depth === undefined ? undefined : workName(path);
    const named = layer && isMachined(path) ? depthsNamed(layer) : [];
    const isTrue = named.some((depth) => Math.abs(depth - (path.depth ?? 0)) < 1e-3);
    // A name that gives a depth is kept by work of that depth, and by no other.
    const isOwn =
      layer && layer !== '0' && (named.length > 0 ? isTrue && !cutLayers.has(layer) : !isShared(layer));
    return !path.operation || isOwn ? undefined : layerFor(workName(path));
  };
}
