import { overrunWarnings, previewList, writeRemnantLabels } from '@offcut/formats';
import { parsePart, parseStock, rankLayouts, type Warning } from '@offcut/model';
import { pictureDrawing, pictureParts } from '../drawings/picture.task.ts';
import { readDrawingFile, readJobFile, unpack } from '../drawings/read-files.task.ts';
import { scaleReading } from '../drawings/scale-reading.task.ts';
import { planLines, prepareLines } from '../jobs/plan-lines.task.ts';
import { pinJob, prepareJob } from '../jobs/prepare.task.ts';
import { checkEdit, cuttingOrder, leftovers, measure } from '../layouts/examine.task.ts';
import { reachesOf } from '../layouts/overruns.task.ts';
import { writeDownload } from '../layouts/write-download.task.ts';
import { readListFile } from '../lists/read-list.task.ts';
import { labelsFile, orderPiece, purchasesFile, quoteFile, sortingFile } from '../orders/papers.task.ts';
import { purchasesFor, quoteFor } from '../orders/settle.task.ts';
import { isSureToFit, tryLines, untried } from '../orders/trial.task.ts';
import { blankStrip } from '../parts/blank-strip.task.ts';
import { readRackFile, readStockFile } from '../stock/read-stock.task.ts';

/** All that the sandbox does. Arguments and results are plain data. */
export const tasks = {
  blankStrip,
  checkEdit,
  cuttingOrder,
  isSureToFit,
  labelsFile,
  leftovers,
  measure,
  orderPiece,
  overrunWarnings,
  pictureDrawing,
  pictureParts,
  pinJob,
  planLines,
  prepareJob,
  previewList,
  prepareLines,
  parsePart,
  parseStock,
  purchasesFile,
  purchasesFor,
  quoteFile,
  quoteFor,
  rankLayouts,
  reachesOf,
  readDrawingFile,
  readJobFile,
  readListFile,
  readRackFile,
  readStockFile,
  scaleReading,
  sortingFile,
  tryLines,
  unpack,
  untried,
  writeDownload,
  writeRemnantLabels,
};

export type Tasks = typeof tasks;
export type Answer = { result: unknown } | { error: string; isInputError: boolean; details?: Warning };
