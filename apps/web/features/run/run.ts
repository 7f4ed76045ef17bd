import type { Job } from '@offcut/model';
import type { RunFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { dateTime, duration } from '../../format/time.ts';
import type { Format } from '../../format/use-format.tsx';
import type { ProjectPaths } from '../shell/paths.ts';
import { variantOf } from '../strategies/choice.ts';
import { nameOf } from '../team/name-of.ts';

graphql(`
  fragment Run on Job {
    id name status error document seconds fanOut seed strategy strategyOptions polish
    createdAt startedAt stopRequestedAt solverSeconds optimal quoteCents chargeCents
    createdBy { id name email }
    project { id }
    sweep { id }
    comparison { id }
    orderRun { id }
    startLayout { id job { id } }
    layouts { id version utilization cutAt createdBy { id name email } }
  }
`);

/** What the API calls a job. In these pages a job is only the document that it solves. */
export type Run = RunFragment;

export const isUnfinished = ({ status }: Pick<Run, 'status'>): boolean =>
  status === 'QUEUED' || status === 'RUNNING';

export const runTitle = ({ name, createdAt }: Pick<Run, 'name' | 'createdAt'>): string =>
  name ?? `Run of ${dateTime(createdAt)}`;

export const MOST_COMPARED = 3;

export const comparePath = ({ runs }: ProjectPaths, ids: readonly string[]): string =>
  `${runs}/compare?runs=${ids.join()}`;

export function runFacts(run: Run, { spacing, margin }: Job, format: Format) {
  const { seconds, solverSeconds, chargeCents, fanOut, createdBy } = run;
  const isCharged = typeof chargeCents === 'number';
  return {
    Spacing: format.length(spacing),
    Margin: format.length(margin),
    'Solver time': duration(isCharged ? (solverSeconds ?? 0) : seconds * fanOut),
    Workers: fanOut > 1 && fanOut,
    Strategy: run.strategy,
    Options: variantOf(run),
    Seed: run.seed,
    Price: isCharged ? format.money(chargeCents) : `at most ${format.money(run.quoteCents)}`,
    'Started by': createdBy && nameOf(createdBy),
  };
}
