export type { Cut, CutPlan, CutText } from './cutting/cut.ts';
export { type CutPlanOptions, planCuts } from './cutting/plan-cuts.ts';
export { decodeText } from './decode-text.ts';
export { DRAWING_LIMITS } from './limits.ts';
export { MM_PER_UNIT, parseLength, parseUnit, type Unit } from './units.ts';
export {
  type OutputFile,
  type OutputFormat,
  outputFormatOf,
  type WriteOptions,
  type WrittenLayout,
  writeLayout,
} from './write-layout.ts';
export { type Drawing, type DrawingOptions, readDrawing } from './drawing/read-drawing.ts';
export { type FileKind, recognizeDrawing } from './drawing/recognize.ts';
export type { DrawingWarning } from './drawing/report.ts';
