import { scaling } from '@offcut/geometry/matrix';
import type { Scale } from '../sketch.ts';
import type { DxfDocument } from './document.ts';

const SURVEY_FOOT = 1_200_000 / 3937;

/** By the value of `$INSUNITS`. The units of astronomy are taken as no declaration. */
const UNITS = new Map<number, readonly [name: string, millimetres: number]>([
  [1, ['inches', 25.4]],
  [2, ['feet', 304.8]],
  [3, ['miles', 1_609_344]],
  [4, ['millimetres', 1]],
  [5, ['centimetres', 10]],
  [6, ['metres', 1000]],
  [7, ['kilometres', 1e6]],
  [8, ['microinches', 25.4e-6]],
  [9, ['mils', 25.4e-3]],
  [10, ['yards', 914.4]],
  [11, ['ångströms', 1e-7]],
  [12, ['nanometres', 1e-6]],
  [13, ['micrometres', 1e-3]],
  [14, ['decimetres', 100]],
  [15, ['decametres', 1e4]],
  [16, ['hectometres', 1e5]],
  [21, ['US survey feet', SURVEY_FOOT]],
  [22, ['US survey inches', SURVEY_FOOT / 12]],
  [23, ['US survey yards', SURVEY_FOOT * 3]],
  [24, ['US survey miles', SURVEY_FOOT * 5280]],
]);

function patternUnit(text = ''): number | undefined {
  if (/^(english|imperial|inch)/i.test(text)) return 1;
  if (/^(cm|centimet)/i.test(text)) return 5;
  return /^(metric|mm|millimet)/i.test(text) ? 4 : undefined;
}

/** `$MEASUREMENT` is not read: it picks hatch patterns, and many metric drawings have it set to imperial. */
export function declaredScale({ header }: DxfDocument, patternUnits?: string): Scale {
  const declared = UNITS.get(patternUnit(patternUnits) ?? header.get('$INSUNITS')?.number(70) ?? 0);
  const [unit, millimetres] = declared ?? ['millimetres', 1];
  return { matrix: scaling(millimetres), unit, basis: declared ? 'declared' : 'assumed' };
}
