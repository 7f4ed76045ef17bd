import { type Job, readJson } from '@offcut/db';
import { strategyNames } from '@offcut/solver';
import type { Task } from './solver/protocol.ts';

type Choice = Pick<Job, 'id' | 'strategy' | 'strategyOptions' | 'polish'>;

/** Only the default strategy goes on from a layout, and it touches a published method's only if that was asked for. */
export const canContinue = ({ strategy, polish }: Choice): boolean =>
  polish || !strategy || strategy === strategyNames[0];

/** How to search, given the job's best layout from another worker, an earlier round or an earlier attempt. */
export function approachOf(
  choice: Choice,
  start: string | null,
  best: string | undefined,
): Pick<Task, 'strategy' | 'strategyOptions' | 'polish' | 'start' | 'best'> {
  const { strategy, polish } = choice;
  return best !== undefined && canContinue(choice)
    ? { strategy: null, strategyOptions: {}, polish: false, start: best, best }
    : { strategy, strategyOptions: readJson('Job.strategyOptions', choice), polish, start, best };
}
