import type { OutputFormat, WriteOptions } from '@offcut/formats';
import { formatNamed, OUTPUT_FORMATS } from '@offcut/formats/output-formats';

export interface FileFormat {
  readonly name: OutputFormat | 'job';
  readonly kind: 'cut file' | 'report' | 'layout' | 'job';
  readonly label: string;
  readonly extensions: readonly string[];
  readonly contentType: string;
  readonly options: readonly (keyof WriteOptions)[];
}

/** What can be downloaded: every output format, and the job itself. */
export const FILE_FORMATS: readonly FileFormat[] = [
  ...OUTPUT_FORMATS.map((name) => ({ name, ...formatNamed(name) })),
  {
    name: 'job',
    kind: 'job',
    label: 'Job as JSON, for the command line',
    extensions: ['json'],
    contentType: 'application/json',
    options: [],
  },
];
