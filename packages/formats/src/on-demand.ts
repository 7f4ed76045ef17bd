// The part of the package that is quick to import: each reader and writer loads when a file first needs it.
export { decodeText } from './decode-text.ts';
export type { DrawingOptions } from './drawing/sketch.ts';
export { DRAWING_LIMITS } from './limits.ts';
export { combineInputs, idGiver } from './orders/combine.ts';
export { readLayout } from './orders/documents.ts';
export {
  type ClosedEntry,
  type OrderEntry,
  type OrderFile,
  type OrderFolder,
  orderFolder,
} from './orders/entries.ts';
export type { Input, JobSettings } from './orders/input.ts';
export { type InputOptions, readInput } from './orders/read-input.ts';
export {
  type OutputFile,
  type OutputFormat,
  outputFormatOf,
  type WriteOptions,
  type WrittenLayout,
} from './output.ts';
export { MM_PER_UNIT, parseLength, parseUnit, type Unit } from './units.ts';
export { writeLayout } from './write-layout.ts';
