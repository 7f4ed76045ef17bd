// Small PDF files for tests.
import { openDrawing } from '../open-drawing.ts';
import { type Drawing, readDrawing } from '../read-drawing.ts';
import { readSketch } from '../read-sketch.ts';
import { Report } from '../report.ts';
import type { DrawingOptions, Sketch } from '../sketch.ts';

export const stream = (data: string | Uint8Array, entries = ''): string => {
  const text = typeof data === 'string' ? data : Buffer.from(data).toString('latin1');
  return `<<${entries} /Length ${text.length}>>\nstream\n${text}\nendstream`;
};

export const form = (content: string, entries = '/BBox [-999 -999 999 999]'): string =>
  stream(content, `/Subtype /Form ${entries}`);

export interface Parts {
  /** These are numbered from 3. */
  readonly objects?: readonly string[];
  readonly resources?: string;
  /** Entries of each page, and of the catalogue. */
  readonly page?: string;
  readonly catalog?: string;
}

/** With this unit, the page's numbers are millimetres. */
const IN_MILLIMETRES = `/MediaBox [0 0 200 200] /UserUnit ${72 / 25.4}`;

/** A page for each content, which may be a whole stream. */
export function pdf(given: string | readonly string[], parts: Parts = {}): Buffer {
  const { objects = [], resources = '', page = IN_MILLIMETRES, catalog = '' } = parts;
  const contents = [given].flat();
  const first = 3 + objects.length;
  const kids = contents.map((_, index) => `${first + 2 * index} 0 R`);
  const all = [
    `<</Type /Catalog /Pages 2 0 R ${catalog}>>`,
    `<</Type /Pages /Kids [${kids.join(' ')}] /Count ${kids.length} /Resources <<${resources}>>>>`,
    ...objects,
    ...contents.flatMap((content, index) => [
      `<</Type /Page /Parent 2 0 R /Contents ${first + 2 * index + 1} 0 R ${page}>>`,
      content.startsWith('<<') ? content : stream(content),
    ]),
  ];
  let text = '%PDF-1.7\n';
  let table = `xref\n0 ${all.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of all.entries()) {
    table += `${String(text.length).padStart(10, '0')} 00000 n \n`;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const id = `<${'ab'.repeat(16)}>`;
  const trailer = `trailer\n<</Root 1 0 R /Size ${all.length + 1} /ID [${id} ${id}]>>`;
  return Buffer.from(`${text}${table}${trailer}\nstartxref\n${text.length}\n%%EOF\n`, 'latin1');
}

export const readPdf = async (bytes: Uint8Array, options?: DrawingOptions): Promise<Drawing> =>
  readDrawing(await openDrawing(bytes, 'plate.pdf'), 'plate.pdf', options);

export const sketchPdf = async (bytes: Uint8Array, options: DrawingOptions = {}): Promise<Sketch> =>
  readSketch(await openDrawing(bytes, 'plate.pdf'), options, new Report('plate.pdf'));
