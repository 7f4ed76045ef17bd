// An entity's layer, colour and visibility, which it may take from its layer or from the insert around it.

import { styleOf } from '@offcut/geometry/curves';
import type { Style } from '@offcut/model';
import { type DxfDocument, nameKey, nameOf } from './document.ts';
import { indexedColor, trueColor } from './palette.ts';
import type { DxfRecord } from './record.ts';

export interface Looks {
  readonly style: Style;
  /** Invisible or frozen, which hides all of a block. */
  readonly frozen: boolean;
  /** On a layer that is off, which hides only those of a block's entities that are on layer 0. */
  readonly off: boolean;
}

const BY_BLOCK = 0;
const BY_LAYER = 256;
const DEFAULT_INDEX = 7;

function ownColor(record?: DxfRecord): Style {
  const listed = Math.abs(Math.trunc(record?.number(62) ?? 0));
  const index = listed >= 1 && listed <= 255 ? listed : undefined;
  const rgb = record?.number(420, -1) ?? -1;
  const indexed = indexedColor(index ?? DEFAULT_INDEX);
  if (rgb !== -1 && trueColor(rgb) !== indexed) return { color: trueColor(rgb) };
  return { color: indexed, colorIndex: index ?? DEFAULT_INDEX };
}

function colorOf(record: DxfRecord, layer?: DxfRecord, insert?: Looks): Style {
  const index = record.number(62, BY_LAYER);
  if (record.has(420) || (index !== BY_BLOCK && index < BY_LAYER)) return ownColor(record);
  if (index !== BY_BLOCK) return ownColor(layer);
  return insert ? styleOf({ color: insert.style.color, colorIndex: insert.style.colorIndex }) : ownColor();
}

function lineTypeOf(record: DxfRecord, layer?: DxfRecord, insert?: Looks): Style {
  const own = nameKey(nameOf(record, 6)) || 'BYLAYER';
  const name = own === 'BYLAYER' && layer ? nameKey(nameOf(layer, 6)) : own;
  const lineType = own === 'BYBLOCK' ? (insert?.style.lineType ?? '') : name;
  return /^(|BYLAYER|BYBLOCK|CONTINUOUS|SOLID)$/.test(lineType) ? {} : { lineType };
}

export function looksOf(record: DxfRecord, { layers }: DxfDocument, insert?: Looks): Looks {
  const own = nameOf(record, 8) || '0';
  const name = own === '0' ? (insert?.style.layer ?? own) : own;
  const layer = layers.get(nameKey(name));
  const isInvisible = record.number(60) === 1 || (/^ATT(RIB|DEF)$/.test(record.type) && record.flag(70, 1));
  return {
    style: {
      ...colorOf(record, layer, insert),
      ...lineTypeOf(record, layer, insert),
      layer: layer ? nameOf(layer) : name,
    },
    frozen: isInvisible || !!insert?.frozen || !!layer?.flag(70, 1),
    off: (layer?.number(62) ?? 0) < 0,
  };
}
