import { MM_PER_UNIT, type Unit } from '@offcut/model';
import type { DrawingUnit } from '../../api/generated/graphql.ts';

/** `code` is what the model and the upload routes call it. */
export const DRAWING_UNITS: Readonly<Record<DrawingUnit, { name: string; code: Unit }>> = {
  MM: { name: 'Millimetres', code: 'mm' },
  CM: { name: 'Centimetres', code: 'cm' },
  M: { name: 'Metres', code: 'm' },
  INCH: { name: 'Inches', code: 'in' },
  FOOT: { name: 'Feet', code: 'ft' },
  YARD: { name: 'Yards', code: 'yd' },
  PIXEL: { name: 'Pixels, 96 to the inch', code: 'px' },
  POINT: { name: 'Points, 72 to the inch', code: 'pt' },
};

/** In millimetres. */
export const sizeOf = (unit: DrawingUnit): number => MM_PER_UNIT[DRAWING_UNITS[unit].code];
