export type { Cut, CutPlan, CutText } from './cutting/cut.ts';
export { type CutPlanOptions, planCuts } from './cutting/plan-cuts.ts';
export { type Drawing, readDrawing } from './drawing/read-drawing.ts';
export { type FileKind, recognizeDrawing } from './drawing/recognize.ts';
export type { DrawingWarning } from './drawing/report.ts';
export * from './on-demand.ts';
export { readStock, type StockFile } from './orders/read-stock.ts';
export { type DrawingPreview, type PreviewLayer, previewDrawing } from './upload/preview-drawing.ts';
export { type ListedRows, readListedRows, type SortedFile, sortFiles } from './upload/sort-files.ts';
