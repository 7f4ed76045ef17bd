import type { Layout } from '@offcut/model';

/** One placement a line, so that a large layout stays small and compares well. */
export function writeJson(layout: Layout): Uint8Array {
  const indented = JSON.stringify(layout, null, 2);
  // A line break cannot occur inside a JSON string, so this only ever meets the layout's own indentation.
  return Buffer.from(`${indented.replace(/\n {10,}|\n {8}(?=\})/g, ' ')}\n`);
}
