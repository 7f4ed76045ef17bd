import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { access, mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '@offcut/model';
import type { InputFiles } from './input-files.ts';
import { causeOf } from './system-error.ts';

export interface OutputFile {
  readonly path: string;
  readonly content: Uint8Array | string;
}

/** Refuses paths that cannot or must not be written, and creates the folders of the rest. */
export async function prepareOutputs(paths: readonly string[], inputs: InputFiles): Promise<void> {
  const seen = new Set<string>();
  for (const path of paths) {
    if (seen.has(resolve(path)))
      throw new InputError(`${path} would be written twice. Give each output its own name.`);
    seen.add(resolve(path));
    if (await inputs.includes(path)) throw new InputError(`${path} is also an input. Write to another name.`);
    const existing = await stat(path).catch(() => undefined);
    if (/(^|[/\\])$/.test(path) || (existing && !existing.isFile())) {
      throw new InputError(`Cannot write "${path}": it is not a file. Give a file name.`);
    }
  }
  for (const path of paths) {
    try {
      await mkdir(dirname(path), { recursive: true });
      await access(dirname(path), constants.W_OK);
      await access(path, constants.W_OK).catch((error: NodeJS.ErrnoException) => {
        if (error.code !== 'ENOENT') throw error;
      });
    } catch (error) {
      throw new InputError(`Cannot write ${path}: ${causeOf(error)}.`);
    }
  }
}

/** A machine that watches the folder sees the old file or the whole new one, never half of it. */
export async function writeAtomically({ path, content }: OutputFile): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomUUID()}.tmp`);
  try {
    await writeFile(draft, content, { flag: 'wx' });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw new Error(`Cannot write ${path}: ${causeOf(error)}.`);
  }
}
