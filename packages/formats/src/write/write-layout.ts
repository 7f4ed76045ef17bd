import { InputError, type Job, type Layout, quote } from '@offcut/model';
import { EXTENSION, type WriteOptions, type WrittenLayout } from './output.ts';
import { formatNamed, OUTPUT_EXTENSIONS, OUTPUT_FORMATS, type OutputFormat } from './output-formats.ts';

/** The format that a file's extension asks for. */
export function outputFormatOf(fileName: string): OutputFormat {
  const extension = EXTENSION.exec(fileName)?.[0].slice(1).toLowerCase() ?? '';
  const format = OUTPUT_FORMATS.find((name) => formatNamed(name).extensions.includes(extension));
  if (format) return format;
  const known = OUTPUT_EXTENSIONS.join(', ');
  throw new InputError(`${quote(fileName)} does not name an output format. End it in one of ${known}.`);
}

/** A layout as the bytes of one or more files. It does not verify the layout, and touches no disk. */
export async function writeLayout(
  job: Job,
  layout: Layout,
  fileName: string,
  options: WriteOptions = {},
): Promise<WrittenLayout> {
  const format = formatNamed(outputFormatOf(fileName));
  if (format.kind === 'layout')
    return { files: [{ name: fileName, bytes: (await format.load())(layout) }], warnings: [] };
  return (await import('./write-sheets.ts')).writeSheets(job, layout, fileName, format, options);
}
