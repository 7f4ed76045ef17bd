import { type OutputFile, type WriteOptions, writeLayout } from '@offcut/formats';
import { type Job, type Layout, settleFill, type Warning } from '@offcut/model';
import { zipSync } from 'fflate';

export interface Download extends OutputFile {
  readonly warnings: readonly Warning[];
}

/** One file. A file for each sheet makes a ZIP. */
export async function writeDownload(
  job: Job,
  layout: Layout,
  name: string,
  options: WriteOptions,
): Promise<Download> {
  const { files, warnings } = await writeLayout(settleFill(job, layout), layout, name, options);
  if (files.length === 1 && files[0].name === name) return { ...files[0], warnings };
  const bytes = zipSync(Object.fromEntries(files.map((file) => [file.name, file.bytes])));
  return { name: name.replace(/\.(\w+)$/, '-$1.zip'), bytes, warnings };
}
