export type { Cut, CutPlan, CutText } from '@offcut/cam';
export { type CutPlanOptions, overrunOf, overrunWarnings, planCuts } from '@offcut/cam';
export * from './on-demand.ts';
export type { DrawingFile, OpenedDrawing } from './read/drawing-file.ts';
export { isDrawingName, OrderDrawings, stemOf } from './read/inputs/drawing-names.ts';
export { nameKey, plainName } from './read/inputs/file-names.ts';
export { type RackFile, readRack } from './read/inputs/read-rack.ts';
export { readStock, type StockFile } from './read/inputs/read-stock.ts';
export { headerKey } from './read/lists/headers.ts';
export type { Line } from './read/lists/list-lines.ts';
export { readUnknownColumns } from './read/lists/read-table.ts';
export { type SizeCheck, sizeWarnings } from './read/lists/size-checks.ts';
export type { UnknownColumn } from './read/lists/unused-columns.ts';
export { openDrawing } from './read/open-drawing.ts';
export { type Drawing, readDrawing } from './read/read-drawing.ts';
export { type FileKind, recognizeDrawing } from './read/recognize.ts';
export type { DrawingWarning } from './read/report.ts';
export {
  type DrawingPreview,
  type PreviewLayer,
  type PreviewPen,
  previewDrawing,
} from './read/upload/preview-drawing.ts';
export { type ListPreview, previewList } from './read/upload/preview-list.ts';
export {
  type ListedLine,
  type ListedRows,
  type ListReading,
  readList,
  readListedRows,
} from './read/upload/read-list.ts';
export { type SortedFile, sortFiles } from './read/upload/sort-files.ts';
export { type PlotOptions, plotOverTime, type Series } from './write/comparison/plot.ts';
export {
  type Comparison,
  type ComparisonEntry,
  comparisonWriter,
} from './write/comparison/write-comparison.ts';
export { orderMarker } from './write/papers/sorting/order-marks.ts';
