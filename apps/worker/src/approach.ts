import { type Job, readJson } from '@offcut/db';
import { describeStrategies } from '@offcut/solver';
import type { Task } from './solver/protocol.ts';

type Choice = Pick<Job, 'id' | 'strategy' | 'strategyOptions' | 'polish'>;

/** Whether the search can go on from a layout: by itself, or through the default strategy if polish was asked for. */
export const canContinue = async ({ strategy, polish }: Choice): Promise<boolean> =>
  polish ||
  !strategy ||
  (await describeStrategies()).some(({ name, continues }) => continues && name === strategy);

/** How to search, given the job's best layout from another worker, an earlier round or an earlier attempt. */
export async function approachOf(
  choice: Choice,
  start: string | null,
  best: string | undefined,
): Promise<Pick<Task, 'strategy' | 'strategyOptions' | 'polish' | 'start' | 'best'>> {
  const { strategy, polish } = choice;
  if (polish && best !== undefined)
    return { strategy: null, strategyOptions: {}, polish: false, start: best, best };
  const from = best !== undefined && (await canContinue(choice)) ? best : start;
  return { strategy, strategyOptions: readJson('Job.strategyOptions', choice), polish, start: from, best };
}
