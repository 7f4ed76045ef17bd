import { namesCutting } from '../meaning/conventions.ts';
import { rulesOf } from '../meaning/rules.ts';
import { layerKey, useByName, ZONE_LAYER } from '../repair/roles.ts';
import type { DrawingOptions } from '../sketch.ts';
import type { Element } from './xml.ts';

/** Ids that a program made up, such as `g1024` or `p-3`. */
const GENERATED = /^(g|p|group|surface|svg|path|page|_)[-_]?\d+([-_]\d+)*$/i;

/** Illustrator and CorelDRAW write the characters that an id cannot hold as `_x20_` or `_x0020_`. */
const unescapeId = (id: string): string =>
  id.replace(/_x([0-9a-f]{2}|[0-9a-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

/** Illustrator wraps its layers in a switch and a group of its own. */
function isPage(element?: Element): boolean {
  const isWrapper = element?.name === 'switch' || element?.attributes.has('i:extraneous');
  return !element?.parent || (!!isWrapper && isPage(element.parent));
}

export const namesUse = (name = ''): boolean => useByName(name) !== undefined || namesCutting(name);

/**
 * Tells the layer that a group starts. Inkscape flags its layers, and other programs make them the outermost
 * groups. Any other group counts if its name says how to treat it, or the options name it.
 */
export function layerNamer(options: DrawingOptions): (group: Element, outer?: string) => string | undefined {
  const wanted = new Set(
    rulesOf(options).flatMap(({ by = 'layer', name }) => (by === 'layer' ? layerKey(name) : [])),
  );
  const isTelling = (name: string): boolean =>
    wanted.has(layerKey(name)) || useByName(name) !== undefined || ZONE_LAYER.test(name);
  return ({ attributes, parent }, outer) => {
    const label =
      attributes.get('inkscape:label') ?? attributes.get('data-name') ?? attributes.get('serif:id');
    const name = label ?? unescapeId(attributes.get('id') ?? '');
    if (name === '') return outer;
    if (isTelling(name)) return name;
    // A sublayer of "Engrave" is still engraved.
    if (outer !== undefined && isTelling(outer) && !/\bcut/i.test(name)) return outer;
    const isOutermost = isPage(parent) && !GENERATED.test(name);
    return attributes.get('inkscape:groupmode') === 'layer' || isOutermost ? name : outer;
  };
}
