import type { Job } from '@offcut/model';
import { type NestLine, nestOfJob } from '@offcut/planning';
import type { Origins } from './origins.ts';

/** A job's order lines. Where it was made of a project's parts, a line's id is its part's row. */
export function linesOf(job: Job, { lines, project }: Origins): readonly NestLine[] {
  return (
    lines ?? nestOfJob(job).lines.map((line, index) => ({ ...line, id: project?.partIds[index] ?? line.id }))
  );
}
