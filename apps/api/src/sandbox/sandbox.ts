import { type ChildProcess, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { InputError } from '@offcut/model';
import type { Answer, Tasks } from './tasks.ts';

export interface SandboxLimits {
  readonly processes: number;
  readonly seconds: number;
  readonly megabytes: number;
}

interface Request {
  readonly owner: string;
  readonly subject: string;
  readonly message: { name: keyof Tasks; args: unknown[] };
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: Error) => void;
}

/** The build, also when this file runs as source. */
const PROGRAM = new URL('../../dist/sandbox/main.js', import.meta.url);
const MOST_WAITING_PER_OWNER = 500;
const QUIET_MS = 120_000;

export type RunTask = <Name extends keyof Tasks>(
  subject: string,
  name: Name,
  ...args: Parameters<Tasks[Name]>
) => Promise<Awaited<ReturnType<Tasks[Name]>>>;

/**
 * Does all work on users' files and geometry, in other processes and under a limit on time and memory.
 * Threads would not do: one that runs out of memory can take its process with it.
 */
export class Sandbox {
  private readonly limits: SandboxLimits;
  private readonly idle = new Set<ChildProcess>();
  private readonly busy = new Map<ChildProcess, Request>();
  private waiting: Request[] = [];
  private lastOwner = '';
  /** After a quiet while, one process is enough. */
  private readonly retirement = setTimeout(() => {
    for (const child of [...this.idle].slice(1)) {
      this.idle.delete(child);
      child.kill('SIGKILL');
    }
  }, QUIET_MS).unref();

  constructor(limits: SandboxLimits) {
    this.limits = limits;
  }

  /** Starts a process now, so that the first task need not wait for one. */
  warmUp(): void {
    this.idle.add(this.spawn());
  }

  /** Owners take turns. `subject` names the file or thing in the message if a limit is passed. */
  for(owner: string): RunTask {
    return (subject, name, ...args) =>
      new Promise((resolve, reject) => {
        if (this.waiting.filter((request) => request.owner === owner).length >= MOST_WAITING_PER_OWNER)
          throw new InputError('Too much work is waiting for this organization. Try again in a minute.');
        const message = { name, args };
        this.waiting.push({ owner, subject, message, resolve: resolve as Request['resolve'], reject });
        this.dispatch();
      });
  }

  close(): void {
    clearTimeout(this.retirement);
    for (const request of [...this.waiting, ...this.busy.values()])
      request.reject(new Error('The API is stopping.'));
    this.waiting = [];
    for (const child of [...this.idle, ...this.busy.keys()]) child.kill('SIGKILL');
  }

  private spawn(): ChildProcess {
    const child = fork(fileURLToPath(PROGRAM), {
      execArgv: [`--max-old-space-size=${this.limits.megabytes}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      env: { NODE_ENV: 'production' },
    });
    // A failed spawn or send ends in `close`, where the request is answered.
    child.on('error', () => child.kill('SIGKILL'));
    child.on('close', () => this.idle.delete(child));
    return child;
  }

  private dispatch(): void {
    if (this.busy.size >= this.limits.processes) return;
    // However slow one owner's files are, there is room for the others.
    const share = Math.ceil(this.limits.processes / 2);
    const running = [...this.busy.values()];
    const ready = this.waiting.filter(
      ({ owner }) => running.filter((other) => other.owner === owner).length < share,
    );
    const request = ready.find(({ owner }) => owner !== this.lastOwner) ?? ready.at(0);
    if (!request) return;
    this.waiting.splice(this.waiting.indexOf(request), 1);
    this.lastOwner = request.owner;
    const [child = this.spawn()] = this.idle;
    this.idle.delete(child);
    this.run(child, request);
    this.retirement.refresh();
  }

  private run(child: ChildProcess, request: Request): void {
    const { seconds, megabytes } = this.limits;
    let cause = `needs more than the limit of ${megabytes} MB of memory`;
    const timer = setTimeout(() => {
      cause = `takes longer than the limit of ${seconds} seconds`;
      child.kill('SIGKILL');
    }, seconds * 1000);
    const finish = (): void => {
      clearTimeout(timer);
      child.off('message', onAnswer).off('close', onEnd);
      this.busy.delete(child);
      this.dispatch();
    };
    const onAnswer = (answer: Answer): void => {
      if ('result' in answer) request.resolve(answer.result);
      else
        request.reject(
          answer.isInputError
            ? Object.assign(new InputError(answer.error), { details: answer.details })
            : new Error(answer.error),
        );
      if (!child.killed) this.idle.add(child);
      finish();
    };
    const onEnd = (status: number | null): void => {
      request.reject(
        status === 1
          ? new Error('The sandbox could not start. Build the API.')
          : new InputError(`${request.subject} ${cause}. Simplify it, or split it.`),
      );
      finish();
    };
    this.busy.set(child, request);
    try {
      child.on('message', onAnswer).on('close', onEnd).send(request.message);
    } catch (error) {
      // This may be running for the end of another task, where a throw would end the process.
      const isTooDeep = error instanceof RangeError;
      onAnswer({
        isInputError: isTooDeep,
        error: isTooDeep ? `${request.subject} is nested too deeply.` : String(error),
      });
    }
  }
}
