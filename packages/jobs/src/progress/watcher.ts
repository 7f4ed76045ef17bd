import { isUnfinished, type Progress } from './messages.ts';

export interface Interest {
  readonly jobId?: string | null;
  readonly projectId?: string | null;
}

const JOBS_REMEMBERED = 2000;
const DONE = { done: true, value: undefined } as const;

/**
 * One subscriber's events. Only the latest of each job waits to be read, so a slow reader skips previews,
 * still learns how every job ended, and holds up nobody.
 */
export class Watcher implements AsyncIterableIterator<Progress> {
  private readonly unread = new Map<string, Progress>();
  private readonly known = new Map<string, Pick<Progress, 'revision' | 'queuePosition' | 'status'>>();
  private readonly readers: (() => void)[] = [];
  private isPrimed = false;
  private isClosed = false;
  private failure: unknown;

  constructor(
    readonly organizationId: string,
    readonly interest: Interest,
    private readonly onClose: () => void,
  ) {}

  /** The jobs whose end this subscriber has yet to hear of. */
  get openJobIds(): string[] {
    return [...this.known].filter(([, state]) => isUnfinished(state)).map(([jobId]) => jobId);
  }

  get isOpen(): boolean {
    return !this.isClosed;
  }

  /** Nothing is read before the current state is in. After a gap it is told again, even where it is known. */
  prime(current: readonly Progress[]): void {
    // An event that came just before the gap may have failed on its way out, for lack of the database.
    for (const progress of current) this.offer(progress, this.isPrimed);
    this.isPrimed = true;
    this.wake();
  }

  offer(progress: Progress, mayRepeat = false): void {
    const { jobId, projectId, revision, queuePosition, status } = progress;
    if ((this.interest.jobId ?? jobId) !== jobId || (this.interest.projectId ?? projectId) !== projectId)
      return;
    const last = this.known.get(jobId);
    if (last && revision < last.revision) return;
    if (!mayRepeat && revision === last?.revision && queuePosition === last.queuePosition) return;
    this.known.delete(jobId);
    this.known.set(jobId, { revision, queuePosition, status });
    this.unread.set(jobId, progress);
    if (this.known.size > JOBS_REMEMBERED) this.known.delete(this.known.keys().next().value ?? '');
    if (this.unread.size > JOBS_REMEMBERED)
      this.close(new Error('The subscriber fell too far behind. Subscribe again for the current state.'));
    this.wake();
  }

  close(failure?: unknown): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.failure = failure;
    this.unread.clear();
    this.onClose();
    this.wake();
  }

  async next(): Promise<IteratorResult<Progress>> {
    while (!this.isClosed) {
      const { value } = this.unread.values().next();
      if (value && this.isPrimed) {
        this.unread.delete(value.jobId);
        return { done: false, value };
      }
      await new Promise<void>((resolve) => this.readers.push(resolve));
    }
    if (this.failure) throw this.failure;
    return DONE;
  }

  async return(): Promise<IteratorResult<Progress>> {
    this.close();
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private wake(): void {
    for (const reader of this.readers.splice(0)) reader();
  }
}
