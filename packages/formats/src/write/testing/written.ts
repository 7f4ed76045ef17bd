import type { Sample } from '@offcut/cam/testing';
import type { WriteOptions } from '../output.ts';
import { writeLayout } from '../write-layout.ts';

export async function written(
  { job, layout }: Sample,
  name: string,
  options?: WriteOptions,
): Promise<Buffer> {
  return Buffer.from((await writeLayout(job, layout, name, options)).files[0].bytes);
}
