// Takes a file through what the command and the service do with it.

import {
  type Drawing,
  type DrawingFile,
  openDrawing,
  previewDrawing,
  readDrawing,
  readInput,
  readLayout,
  readListedRows,
  readStock,
  sortFiles,
  writeLayout,
} from '@offcut/formats';
import {
  buildLayout,
  InputError,
  type Job,
  type Layout,
  netArea,
  type Part,
  parseJob,
  parsePart,
  posedBounds,
  stockArea,
  verifyLayout,
} from '@offcut/model';
import { sumBy } from 'es-toolkit/math/sumBy';
import { fileOf, job, ORDER, ORDER_FILES, type Reader } from './samples.ts';

/** A wrong result, as opposed to a crash. */
export class Misreading extends Error {}

/** Figures that sum up what was read. */
export type Gist = readonly number[];

export const isSameGist = (a: Gist, b: Gist): boolean =>
  a.every((figure, at) => Math.abs(figure - b[at]) <= 2e-3 * Math.abs(figure));

/** Copies, their area, their holes, and their marks and texts. */
function gistOf(parts: readonly Part[]): Gist {
  const marks = ({ source }: Part): number =>
    source ? source.texts.length + source.paths.filter(({ role }) => role === 'mark').length : 0;
  return [() => 1, netArea, ({ holes }: Part) => holes.length, marks].map((measure) =>
    sumBy(parts, (part) => part.quantity * measure(part)),
  );
}

/** What a reader has accepted must not be refused by a later step. */
function insist<Result>(what: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof InputError ? new Misreading(`${what}: ${error.message}`) : error;
  }
}

const stored = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

async function written(order: Job, layout: Layout, name: string): Promise<Uint8Array> {
  const { bytes } = (await writeLayout(order, layout, name, { labels: false })).files[0];
  const lost = /[\s\d",A-Z](NaN|Infinity|undefined)/.exec(Buffer.from(bytes).toString());
  if (lost && !JSON.stringify(order).includes(lost[1])) throw new Misreading(`${name} holds ${lost[1]}`);
  return bytes;
}

/** One copy of each part, in a row. */
async function exportOf(given: readonly Part[], name: string): Promise<Uint8Array> {
  const parts = given.map((part) => ({ ...part, quantity: 1 }));
  const pose = { x: 0, y: 0, rotation: 0, mirrored: false };
  let [left, width] = [0, 0];
  const placements = parts.map(({ id, outline }) => {
    const { minX, minY, maxX, maxY } = posedBounds(outline, pose);
    const x = left - minX;
    [left, width] = [left + maxX - minX + 5, Math.max(width, maxY - minY)];
    return { ...pose, part: id, x, y: -minY };
  });
  const order: Job = {
    version: 1,
    parts,
    stock: [{ id: 'roll', kind: 'roll', width }],
    spacing: 0,
    margin: 0,
  };
  return written(order, buildLayout(order, [{ stock: 'roll', repeat: 1, placements }]), name);
}

/** After these the user has been told to look, or the size is beyond any stock. */
const DOUBTS = /self-crossing|overlapping-contours|unusual-size|tiny-part/;

async function checkExport({ parts, warnings }: Drawing, name: string): Promise<void> {
  const bytes = await exportOf(parts, name);
  const before = gistOf(parts.map((part) => ({ ...part, quantity: 1 }))).slice(0, 3);
  if (warnings.some(({ code }) => DOUBTS.test(code)) || before[1] > 1e9) return;
  const after = gistOf(insist('its export is refused', () => readDrawing(bytes, name)).parts);
  if (!isSameGist(before, after)) throw new Misreading(`its export reads back as ${after}, not ${before}`);
}

function checkPreview(file: DrawingFile, name: string, known?: Drawing['warnings']): void {
  if (/[[,]null[\],]/.test(JSON.stringify(previewDrawing(file, name, {}, known)) ?? ''))
    throw new Misreading('its preview holds a point that is no number');
}

async function drawing(bytes: Uint8Array, name: string): Promise<Gist> {
  const file = await openDrawing(bytes, name);
  let read: Drawing | undefined;
  try {
    read = readDrawing(file, name);
  } finally {
    checkPreview(file, name, read?.warnings);
  }
  for (const part of read.parts) insist('no job takes its part', () => parsePart(stored(part)));
  await checkExport(read, bytes.length % 2 ? 'again.dxf' : 'again.svg');
  return gistOf(read.parts);
}

async function input(bytes: Uint8Array, name: string): Promise<Gist> {
  return gistOf((await readInput(fileOf(name, bytes), { folder: ORDER })).parts);
}

async function list(bytes: Uint8Array, name: string): Promise<Gist> {
  await readListedRows(
    bytes,
    name,
    ORDER_FILES.map((file) => file.name),
  );
  return input(bytes, name);
}

async function archive(bytes: Uint8Array, name: string): Promise<Gist> {
  for await (const file of sortFiles(bytes, name))
    if (!file.kind && !file.refusal) throw new Misreading(`${file.name} has no kind and no refusal`);
  return input(bytes, name);
}

async function document(bytes: Uint8Array, name: string): Promise<Gist> {
  const { parts, settings } = await readInput(fileOf(name, bytes));
  if (settings.stock) {
    const again = insist('saved, it is refused', () => parseJob(stored({ ...settings, parts })));
    if (JSON.stringify(again.parts) !== JSON.stringify(parts))
      throw new Misreading('saved, its parts change');
  }
  await exportOf(parts, ['job.dxf', 'job.svg', 'job.hpgl', 'job.csv'][bytes.length % 4]);
  return gistOf(parts);
}

async function layout(bytes: Uint8Array, name: string): Promise<Gist> {
  const read = readLayout(bytes, name);
  const { valid } = verifyLayout(job, read);
  if (valid) await written(job, read, 'layout.svg');
  return [Number(valid), read.utilization];
}

async function stock(bytes: Uint8Array, name: string): Promise<Gist> {
  const pieces = readStock(await openDrawing(bytes, name), name).stock;
  return [pieces.length, sumBy(pieces, (piece) => (piece.kind === 'roll' ? 0 : stockArea(piece)))];
}

export const READINGS: Record<Reader, (bytes: Uint8Array, name: string) => Promise<Gist>> = {
  dxf: drawing,
  svg: drawing,
  dwg: drawing,
  pdf: drawing,
  lightburn: drawing,
  list,
  archive,
  job: document,
  instance: document,
  layout,
  stock,
};
