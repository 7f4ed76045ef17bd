export type { Cut, CutPlan, CutText } from './cutting/cut.ts';
export { type CutPlanOptions, planCuts } from './cutting/plan-cuts.ts';
export { decodeText } from './decode-text.ts';
export { type Drawing, type DrawingOptions, readDrawing } from './drawing/read-drawing.ts';
export { type FileKind, recognizeDrawing } from './drawing/recognize.ts';
export type { DrawingWarning } from './drawing/report.ts';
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
export { readStock, type StockFile } from './orders/read-stock.ts';
export { MM_PER_UNIT, parseLength, parseUnit, type Unit } from './units.ts';
export {
  type OutputFile,
  type OutputFormat,
  outputFormatOf,
  type WriteOptions,
  type WrittenLayout,
  writeLayout,
} from './write-layout.ts';
