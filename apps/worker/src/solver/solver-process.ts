import { type ChildProcess, fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Command, Found, Report, Task } from './protocol.ts';

/** Always the build, also where tests run this file from its source. */
const MAIN = join(
  dirname(createRequire(import.meta.url).resolve('../../package.json')),
  'dist/solver/main.js',
);
/** WebAssembly memory never shrinks, so a process that has grown this large is replaced. */
const RECYCLE_BYTES = 600e6;

interface Death {
  readonly kind: 'died';
  readonly how: string;
}

export type Ending = Extract<Report, { kind: 'done' | 'failed' }> | Death;

/** A solver in a process of its own, kept warm between jobs. Its crash takes nothing else down. */
export class SolverProcess {
  /** Settles once it can take a task, or with its death. */
  readonly ready: Promise<Death | undefined>;
  private readonly child: ChildProcess;
  private readonly death: Promise<Death>;
  private onReport: (report: Report) => void = () => {};
  private onDeath: (death: Death) => void = () => {};
  isUsable = true;

  constructor({ memoryMb, niceness }: { memoryMb: number; niceness: number }) {
    this.child = fork(MAIN, [String(niceness)], {
      execArgv: [`--max-old-space-size=${memoryMb}`],
      env: { PATH: process.env.PATH },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      serialization: 'advanced',
    });
    let lastWords = '';
    this.child.stderr?.on('data', (text) => {
      lastWords = (lastWords + text).slice(-2000);
    });
    this.death = new Promise((resolve) => {
      const die = (how: string): void => {
        this.isUsable = false;
        resolve({ kind: 'died', how: `${how} ${lastWords}`.trim() });
      };
      this.child.on('error', (error) => die(error.message));
      this.child.on('close', (code, signal) => die(signal ?? `exit status ${code}`));
    });
    void this.death.then((ending) => this.onDeath(ending));
    this.child.on('message', (report: Report) => this.onReport(report));
    this.ready = new Promise((resolve) => {
      this.onReport = () => resolve(undefined);
      this.onDeath = resolve;
    });
  }

  /** Await `ready` first. */
  solve(task: Task, onFound: (found: Found) => void): Promise<Ending> {
    if (!this.isUsable) return this.death;
    return new Promise((resolve) => {
      this.onDeath = resolve;
      this.onReport = (report) => {
        if (report.kind === 'found') return onFound(report.found);
        if (report.kind === 'ready') return;
        if (report.kind === 'failed' || report.memoryBytes > RECYCLE_BYTES) void this.kill();
        resolve(report);
      };
      this.send({ kind: 'solve', task });
    });
  }

  /** Asks for the best so far. */
  stop(): void {
    this.send({ kind: 'stop' });
  }

  kill(): Promise<unknown> {
    this.isUsable = false;
    this.child.kill('SIGKILL');
    return this.death;
  }

  private send(command: Command): void {
    // A failure to send means that the process is dead, which `death` reports.
    this.child.send(command, () => {});
  }
}
