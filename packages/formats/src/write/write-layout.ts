import type { Job, Layout } from '@offcut/model';
import { outputFormatOf, type WriteOptions, type WrittenLayout } from './output.ts';

/** A layout as the bytes of one or more files. It does not verify the layout, and touches no disk. */
export async function writeLayout(
  job: Job,
  layout: Layout,
  fileName: string,
  options: WriteOptions = {},
): Promise<WrittenLayout> {
  const format = outputFormatOf(fileName);
  if (format === 'json') return { files: [{ name: fileName, bytes: layoutJson(layout) }], warnings: [] };
  return (await import('./write-sheets.ts')).writeSheets(job, layout, fileName, format, options);
}

/** One placement a line, so that a large layout stays small and compares well. */
function layoutJson(layout: Layout): Uint8Array {
  const indented = JSON.stringify(layout, null, 2);
  // A line break cannot occur inside a JSON string, so this only ever meets the layout's own indentation.
  return Buffer.from(`${indented.replace(/\n {10,}|\n {8}(?=\})/g, ' ')}\n`);
}
