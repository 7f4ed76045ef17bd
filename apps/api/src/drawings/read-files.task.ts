import type { JobSettings } from '@offcut/formats';
import {
  type Drawing,
  type DrawingFile,
  type DrawingOptions,
  type DrawingPreview,
  openDrawing,
  previewDrawing,
  readDrawing,
  readInput,
  recognizeDrawing,
  type SortedFile,
  sortFiles,
} from '@offcut/formats';
import type { Part } from '@offcut/model';
import { InputError, type Warning } from '@offcut/model';
import type { DrawnPart } from '../parts/plan-parts.ts';
import { traitsOf } from '../parts/traits.ts';
import type { Findings } from './stored-drawing.ts';
import { refusalOf } from './wording.ts';

export interface Reading {
  readonly parts: readonly DrawnPart[];
  readonly warnings: Drawing['warnings'];
  /** Why the drawing gives no part. */
  readonly refusal?: Warning;
  readonly preview?: Omit<DrawingPreview, 'warnings'>;
  readonly format?: string;
  /** It is an earlier reader's, made up from what was stored. */
  readonly isKept?: boolean;
  /** Of a job. */
  readonly settings?: JobSettings;
  /** These three are a parts list's. */
  readonly missing?: Findings['missing'];
  readonly applied?: Findings['applied'];
  readonly unknownColumns?: Findings['unknownColumns'];
}

const withTraits = (part: Part): DrawnPart => ({ ...part, traits: traitsOf(part) });

export async function unpack(
  bytes: Uint8Array,
  name: string,
  limits: { files: number; bytes: number },
): Promise<SortedFile[]> {
  const files: SortedFile[] = [];
  let size = 0;
  for await (const file of sortFiles(bytes, name)) {
    size += file.bytes.length;
    if (files.push(file) > limits.files || size > limits.bytes) {
      const most = `${limits.files} files or ${Math.round(limits.bytes / 1e6)} MB`;
      throw new InputError(`${name} unpacks to more than ${most}. Split the order.`);
    }
  }
  return files;
}

export function partsOrError(file: DrawingFile, name: string, options: DrawingOptions): Reading {
  try {
    const { parts, warnings } = readDrawing(file, name, options);
    return { parts: parts.map(withTraits), warnings };
  } catch (error) {
    if (error instanceof InputError) return { parts: [], warnings: [], refusal: refusalOf(error) };
    throw error;
  }
}

/** Warnings are placed in millimetres, as the preview is. */
export async function readDrawingFile(
  bytes: Uint8Array,
  name: string,
  options: DrawingOptions,
): Promise<Reading> {
  const file = await openDrawing(bytes, name);
  const reading = partsOrError(file, name, options);
  // Reading it again would only meet the same fault or limit.
  if (reading.refusal?.code === 'unreadable') return reading;
  const shown = previewDrawing(file, name, options, reading.refusal ? undefined : reading.warnings);
  if (!shown) return reading;
  const { warnings, ...preview } = shown;
  return { ...reading, warnings: [...warnings], preview, format: recognizeDrawing(bytes, name)?.format };
}

export async function readJobFile(bytes: Uint8Array, name: string): Promise<Reading> {
  const { parts, warnings, settings } = await readInput({ kind: 'file', name, read: async () => bytes });
  return { parts: parts.map(withTraits), warnings: [...warnings], settings };
}
