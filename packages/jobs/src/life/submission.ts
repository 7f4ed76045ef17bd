import { createHash } from 'node:crypto';
import type { JobGroup, Job as JobRow, Json } from '@offcut/db';
import type { Job, Layout } from '@offcut/model';
import { Refusal, type Settings } from '@offcut/runtime';

const LEAST_SECONDS = 0.1;
const MOST_SEED = 2 ** 31 - 1;
const LONGEST_TEXT = 255;

export interface Submission {
  readonly organizationId: string;
  readonly projectId: string;
  /** As `parseJob` returns it. */
  readonly job: Job;
  readonly seconds: number;
  /** A submission that repeats a key gets the first one's job, and pays nothing more. */
  readonly idempotencyKey?: string | null;
  /** Of the request that this was made from. A repeat of that request is a repeat, whatever it would now nest. */
  readonly askedHash?: string;
  readonly name?: string | null;
  readonly seed?: number | null;
  readonly strategy?: string | null;
  /** As the solver's `checkStrategy` returns them. */
  readonly strategyOptions?: Json<'Job.strategyOptions'>;
  readonly polish?: boolean;
  /** How many workers search, each for `seconds`. */
  readonly fanOut?: number | null;
  /** The layout to continue from. Without it, the one that `startLayoutId` names. */
  readonly start?: Layout | null;
  readonly startLayoutId?: string | null;
  /** Frozen with the job: what its ids stood for. */
  readonly origins?: Json<'JobInput.origins'> | null;
  readonly createdById?: string | null;
  readonly apiKeyId?: string | null;
}

export interface Submitted {
  readonly job: JobRow;
  /** The key had been used, and this is that job. */
  readonly repeated: boolean;
}

/** Jobs of one project that are submitted, quoted and ended together. */
export interface GroupSubmission
  extends Pick<Submission, 'organizationId' | 'projectId' | 'idempotencyKey'>,
    Pick<JobGroup, 'kind'> {
  readonly jobs: readonly Omit<Submission, 'organizationId' | 'projectId' | 'idempotencyKey'>[];
  /** Of a sweep, one for each job. */
  readonly widths?: number[];
  /** What was asked for and gets no job. */
  readonly refusals?: Json<'JobGroup.refusals'>;
  /** Of an order. */
  readonly materials?: Json<'JobGroup.materials'>;
  readonly unstocked?: Json<'JobGroup.unstocked'>;
}

export interface SubmittedGroup {
  readonly group: JobGroup;
  /** In the order of the submission. */
  readonly jobs: readonly JobRow[];
  readonly repeated: boolean;
}

export const membersOf = ({ organizationId, projectId, jobs }: GroupSubmission): Submission[] =>
  jobs.map((job) => ({ ...job, organizationId, projectId, idempotencyKey: null }));

export interface Rules {
  readonly settings: Settings;
  /** Absent where the solver is not at hand. The worker then fails a job that names an unknown one. */
  readonly strategies?: readonly string[];
}

const isWhole = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

export function checkSubmission(submission: Submission, { settings, strategies }: Rules): void {
  const { seconds, seed, fanOut, strategy } = submission;
  const { maxSeconds, maxFanOut } = settings.limits;
  const check = (isFine: boolean, field: keyof Submission, message: string): void => {
    if (!isFine) throw new Refusal('INVALID', message, field);
  };
  const time = `Give a time from ${LEAST_SECONDS} to ${maxSeconds} seconds.`;
  check(seconds >= LEAST_SECONDS && seconds <= maxSeconds, 'seconds', time);
  check(isWhole(fanOut ?? 1, 1, maxFanOut), 'fanOut', `Give a number of workers from 1 to ${maxFanOut}.`);
  check(isWhole(seed ?? 1, 0, MOST_SEED), 'seed', `Give a whole number from 0 to ${MOST_SEED}.`);
  const known = `There is no such strategy. Use one of: ${strategies?.join(', ')}.`;
  check(!strategy || (strategies?.includes(strategy) ?? true), 'strategy', known);
  for (const field of ['idempotencyKey', 'name'] as const) {
    const text = submission[field] ?? '';
    const wanted = `Give at most ${LONGEST_TEXT} characters, and no control characters.`;
    check(text.length <= LONGEST_TEXT && !/\p{Cc}/u.test(text), field, wanted);
  }
}

export function checkGroup(group: GroupSubmission, rules: Rules): void {
  if (group.jobs.length === 0) throw new Refusal('INVALID', 'A group needs at least one job.', 'jobs');
  for (const member of membersOf(group))
    checkSubmission({ ...member, idempotencyKey: group.idempotencyKey }, rules);
}

/** Equal for two submissions that ask for the same work. */
export function fingerprint({
  projectId,
  job,
  seconds,
  seed,
  strategy,
  strategyOptions = {},
  polish = false,
  fanOut,
  ...from
}: Submission): string {
  const request = [
    projectId,
    job,
    seconds,
    seed ?? 1,
    strategy || null,
    fanOut ?? 1,
    from.start,
    from.startLayoutId,
    // Left out where they say nothing, so that the fingerprints of stored jobs still match.
    ...(polish || Object.keys(strategyOptions).length > 0 ? [strategyOptions, polish] : []),
  ];
  return createHash('sha256').update(JSON.stringify(request)).digest('hex');
}
