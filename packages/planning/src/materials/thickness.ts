import { InputError, readLength, type Unit } from '@offcut/model';
import { gaugeThickness } from './metals.ts';

const GAUGE = /^(?:(\d+) ?(?:ga|gage|gauge|g)\.?|(?:#|ga\.?|gauge) ?(\d+))$/i;
const THICKEST = 1000;

function ofGauge(gauge: number, material: string): number {
  const thickness = gaugeThickness(gauge, material);
  if (typeof thickness === 'number') return thickness;
  throw new InputError(
    thickness === 'no metal'
      ? 'is a gauge, which is another thickness in each metal. Put steel, galvanized, stainless, aluminium or brass in the material, or give millimetres or inches.'
      : 'is no gauge that this metal comes in. Give millimetres or inches.',
  );
}

/**
 * Millimetres from `3`, `3,0 mm`, `1/8"`, `¾` or `16 ga`. A bare number is in `unit`, and a bare fraction in inches.
 * An error's message goes on from the quoted text.
 */
export function readThickness(text: string, material = '', unit: Unit = 'mm'): number {
  const typed = text
    .replace(/(\d)(?=[¼-¾⅐-⅞])/, '$1 ')
    .replace(/[″”]|''/g, '"')
    .normalize('NFKC')
    .replace('⁄', '/')
    .trim()
    .replace(/^t ?=? ?(?=[\d.])| ?(thick|thk)\.?$/gi, '');
  const gauge = GAUGE.exec(typed);
  if (gauge) return ofGauge(Number(gauge[1] ?? gauge[2]), material);
  // No sheet is over a metre thick, so 1,250 can only be a decimal.
  const thickness = readLength(typed.replace(',', '.'), typed.includes('/') ? 'in' : unit);
  if (thickness !== undefined && thickness > 0 && thickness <= THICKEST) return thickness;
  throw new InputError('is not a thickness. Write it like 3, 1.5 mm, 1/8" or 16 ga.');
}
