import {
  type Drawing,
  type DrawingOptions,
  type DrawingPreview,
  type Input,
  previewDrawing,
  readDrawing,
  readInput,
  type SortedFile,
  sortFiles,
} from '@offcut/formats';
import { InputError, type Warning } from '@offcut/model';
import { refusalOf } from './wording.ts';

export interface Reading extends Drawing {
  /** Why the drawing gives no part. */
  readonly refusal?: Warning;
  readonly preview?: Omit<DrawingPreview, 'warnings'>;
}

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

function partsOrError(bytes: Uint8Array, name: string, options: DrawingOptions): Reading {
  try {
    return readDrawing(bytes, name, options);
  } catch (error) {
    if (error instanceof InputError) return { parts: [], warnings: [], refusal: refusalOf(error) };
    throw error;
  }
}

/** Warnings are placed in millimetres, as the preview is. */
export function readDrawingFile(bytes: Uint8Array, name: string, options: DrawingOptions): Reading {
  const reading = partsOrError(bytes, name, options);
  const shown = previewDrawing(bytes, name, options, reading.refusal ? undefined : reading.warnings);
  if (!shown) return reading;
  const { warnings, ...preview } = shown;
  return { ...reading, warnings: [...warnings], preview };
}

export function readJobFile(bytes: Uint8Array, name: string): Promise<Input> {
  return readInput({ kind: 'file', name, read: async () => bytes });
}
