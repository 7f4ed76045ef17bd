import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError, type Job, parseJob } from '@offcut/model';

export interface BenchJob {
  /** The folder and the file, such as `roll/shirts`. Peers' figures are recorded under this name. */
  readonly name: string;
  readonly file: string;
  readonly job: Job;
}

export function readJson(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch (error) {
    throw new InputError(`${file} cannot be read as JSON: ${error instanceof Error ? error.message : error}`);
  }
}

function jobFiles(input: string): string[] {
  if (!existsSync(input))
    throw new InputError(`${input} does not exist. Name a folder of jobs, or job files.`);
  if (!statSync(input).isDirectory()) return [input];
  const names = readdirSync(input).filter((name) => name.endsWith('.json'));
  if (names.length === 0) throw new InputError(`${input} holds no .json files. Name the folder that does.`);
  return names.sort().map((name) => join(input, name));
}

/** Reads every job first, so that a bad one stops the benchmark before any time is spent. */
export function loadJobs(inputs: readonly string[]): BenchJob[] {
  const jobs = new Map<string, BenchJob>();
  for (const file of new Set(inputs.flatMap(jobFiles).map((path) => resolve(path)))) {
    const name = `${basename(dirname(file))}/${basename(file, '.json')}`;
    if (jobs.has(name))
      throw new InputError(`Two jobs would be called ${name}. Rename one, or run them apart.`);
    jobs.set(name, { name, file, job: parseJob(readJson(file), file) });
  }
  return [...jobs.values()];
}
