import { MM_PER_UNIT, type Unit } from '@offcut/model';
import { decimal } from './frame.ts';

/** A length for people, to about a tenth of a millimetre, or finer if it is small. */
export function figureIn(unit: Unit, millimetres: number): string {
  const places = (millimetres < 100 ? 2 : 1) + Math.round(Math.log10(MM_PER_UNIT[unit]));
  return decimal(millimetres / MM_PER_UNIT[unit], places);
}

export const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The text, ending in an ellipsis if it had more characters than `longest`. */
export function shortened(text: string, longest: number): string {
  const characters = [...text];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : text;
}
