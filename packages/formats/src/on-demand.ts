// The part of the package that is quick to import: each reader and writer loads when a file first needs it.

export { idGiver, MM_PER_UNIT, parseLength, parseUnit, type Unit } from '@offcut/model';
export { decodeText } from './encoding/decode-text.ts';
export { combineInputs } from './read/inputs/combine.ts';
export { readLayout } from './read/inputs/documents.ts';
export {
  type ClosedEntry,
  type OrderEntry,
  type OrderFile,
  type OrderFolder,
  orderFolder,
} from './read/inputs/entries.ts';
export type { Input, InputLine, JobSettings } from './read/inputs/input.ts';
export { keepLines, orderOf } from './read/inputs/order-of.ts';
export { type InputOptions, readInput } from './read/inputs/read-input.ts';
export { DRAWING_LIMITS } from './read/limits.ts';
export {
  type Column,
  type ColumnChoice,
  type ColumnMapping,
  type ColumnMeaning,
  LIST_COLUMNS,
  type ListKind,
  type ListOptions,
  parseColumnMeaning,
} from './read/lists/columns.ts';
export type { DrawingOptions } from './read/sketch.ts';
export type {
  OutputFile,
  WriteOptions,
  WrittenLayout,
} from './write/output.ts';
export type { OutputFormat } from './write/output-formats.ts';
export {
  LABEL_SIZES,
  type LabelSize,
  MOST_LABELS,
  parseLabelSize,
  usualLabelSize,
} from './write/papers/label-sizes.ts';
export { readNestLines, type SavedNest, writeNestLines } from './write/papers/nest-lines.ts';
export * from './write/papers/options.ts';
export * from './write/papers/write-papers.ts';
export { outputFormatOf, writeLayout } from './write/write-layout.ts';
