// An entity's layer, colour, line type and visibility, which it may take from its layer or from the insert around it.

import { styleOf } from '@offcut/geometry/curves';
import type { Style } from '@offcut/model';
import { rounded } from '../report.ts';
import type { Cluster } from '../sketch.ts';
import { type DxfDocument, nameKey, nameOf } from './document.ts';
import { patternOf } from './line-types.ts';
import { indexedColor, trueColor } from './palette.ts';
import type { DxfRecord } from './record.ts';

export interface Looks {
  readonly style: Style;
  /** Invisible or frozen, which hides all of a block. */
  readonly frozen: boolean;
  /** On a layer that is off, which hides only those of a block's entities that are on layer 0. */
  readonly off: boolean;
  /** The copy of a block that it lies in. */
  readonly cluster?: Cluster;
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

function lineTypeName(record: DxfRecord, layer?: DxfRecord, insert?: Looks): string {
  const own = nameKey(nameOf(record, 6)) || 'BYLAYER';
  if (own === 'BYBLOCK') return insert?.style.lineType ?? '';
  return own === 'BYLAYER' && layer ? nameKey(nameOf(layer, 6)) : own;
}

/** In millimetres. A longer dash is a wrong number. */
const LONGEST_DASH = 1e6;

function lineStyle(lineType: string, record: DxfRecord, document: DxfDocument, unit: number): Style {
  const { isBroken, dashes } = document.lineTypes.get(lineType) ?? patternOf(lineType);
  if (!isBroken) return {};
  const overall = document.header.get('$LTSCALE')?.number(40, 1) || 1;
  const scale = Math.abs(unit * overall * (record.number(48, 1) || 1));
  const scaled = dashes?.map((length) => rounded(length * scale, 4));
  const isSound = scaled?.some((length) => length > 0) && scaled.every((length) => length < LONGEST_DASH);
  return isSound ? { lineType, dashes: scaled } : { lineType };
}

/** `unit` is the drawing's, in millimetres. A block's own scale does not stretch its dashes. */
export function looksOf(record: DxfRecord, document: DxfDocument, unit: number, insert?: Looks): Looks {
  const own = nameOf(record, 8) || '0';
  const name = own === '0' ? (insert?.style.layer ?? own) : own;
  const layer = document.layers.get(nameKey(name));
  const isInvisible = record.number(60) === 1 || (/^ATT(RIB|DEF)$/.test(record.type) && record.flag(70, 1));
  return {
    style: {
      ...colorOf(record, layer, insert),
      ...lineStyle(lineTypeName(record, layer, insert), record, document, unit),
      layer: layer ? nameOf(layer) : name,
    },
    frozen: isInvisible || !!insert?.frozen || !!layer?.flag(70, 1),
    off: (layer?.number(62) ?? 0) < 0,
    cluster: insert?.cluster,
  };
}
