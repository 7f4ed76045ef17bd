import type { Job, Part, Warning } from '@offcut/model';
import type { OrderLine } from '@offcut/planning';

/** So many of one of an input's parts, as a row of a list asks for them. */
export interface InputLine extends Omit<OrderLine, 'id' | 'part'> {
  /** The id in the input's `parts`. */
  readonly part: string;
  /** What the part was called before its id was made unique. */
  readonly name: string;
  readonly quantity: number;
}

/** What an input says about a job. Drawings give only parts; a job or an instance also gives stock. */
export interface Input {
  /** The file or folder, for messages. */
  readonly name: string;
  readonly parts: readonly Part[];
  readonly settings: JobSettings;
  readonly warnings: readonly Warning[];
  /** Where a list said more than `parts` hold. Read them with `orderOf`. */
  readonly lines?: readonly InputLine[];
}

export type JobSettings = Partial<Omit<Job, 'version' | 'parts'>>;

export function jobInput(job: JobSettings & Pick<Job, 'version' | 'parts'>, name: string): Input {
  const { version: _, parts, ...settings } = job;
  return { name, parts, settings, warnings: [] };
}

/** The lines of the parts that the input has. A part that no line names is a line of its own. */
export function inputLines({ parts, lines = [] }: Input): InputLine[] {
  const [ids, named] = [new Set(parts.map(({ id }) => id)), new Set(lines.map(({ part }) => part))];
  return [
    ...lines.filter(({ part }) => ids.has(part)),
    ...parts.filter(({ id }) => !named.has(id)).map(({ id, quantity }) => ({ part: id, name: id, quantity })),
  ];
}
