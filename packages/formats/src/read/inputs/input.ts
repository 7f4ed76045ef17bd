import type { Job, Part, Warning } from '@offcut/model';

/** What an input says about a job. Drawings give only parts; a job or an instance also gives stock. */
export interface Input {
  /** The file or folder, for messages. */
  readonly name: string;
  readonly parts: readonly Part[];
  readonly settings: JobSettings;
  readonly warnings: readonly Warning[];
}

export type JobSettings = Partial<Omit<Job, 'version' | 'parts'>>;

export function jobInput(job: JobSettings & Pick<Job, 'version' | 'parts'>, name: string): Input {
  const { version: _, parts, ...settings } = job;
  return { name, parts, settings, warnings: [] };
}
