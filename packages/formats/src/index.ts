export { decodeText } from './decode-text.ts';
export { DRAWING_LIMITS } from './limits.ts';
export { MM_PER_UNIT, parseLength, parseUnit, type Unit } from './units.ts';
