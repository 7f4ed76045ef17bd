import type { Job } from '@offcut/model';

/** The job without its parts' drawings, which no search reads and which are slow to copy to a thread. */
export function withoutSources(job: Job): Job {
  return { ...job, parts: job.parts.map(({ source: _, ...part }) => part) };
}
