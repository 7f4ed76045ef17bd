import { type ChildProcess, execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Job, type Layout, parseJob, parseLayout, verifyLayout } from '@offcut/model';
import { expect, onTestFinished } from 'vitest';

const COMMAND = fileURLToPath(new URL('../../apps/cli/bin/offcut.js', import.meta.url));
const EXAMPLES = fileURLToPath(new URL('../../examples', import.meta.url));

/** A short search that gives the same result on every machine. */
export const BRIEF = '--steps 20000 --threads 1';

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** An empty folder for one test, in which it runs the built command. */
export class Workshop {
  private readonly folder = mkdtempSync(join(tmpdir(), 'offcut-'));

  /** Objects are written as JSON. */
  constructor(files: Record<string, string | object> = {}) {
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), typeof content === 'string' ? content : JSON.stringify(content));
    }
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  /** Spaces divide the arguments, and `examples/` means the project's examples. */
  start(line: string): { child: ChildProcess; outcome: Promise<Outcome> } {
    const words = line.split(' ').map((word) => word.replace(/^examples(?=\/)/, () => EXAMPLES));
    let finish: (outcome: Outcome) => void;
    const outcome = new Promise<Outcome>((resolve) => {
      finish = resolve;
    });
    const child = execFile(process.execPath, [COMMAND, ...words], { cwd: this.folder }, (_, stdout, stderr) =>
      finish({ status: child.exitCode, stdout, stderr }),
    );
    onTestFinished(() => void child.kill('SIGKILL'));
    return { child, outcome };
  }

  run(line: string): Promise<Outcome> {
    return this.start(line).outcome;
  }

  /** Nests briefly into `NAME.json` and `NAME-job.json`, and checks the exit status and the layout. */
  async nest(line: string, status = 0, name = 'layout'): Promise<Outcome & { job: Job; layout: Layout }> {
    const outcome = await this.run(`nest ${BRIEF} ${line} --out ${name}.json --save-job ${name}-job.json`);
    expect(outcome.status, outcome.stderr + outcome.stdout).toBe(status);
    return { ...outcome, ...this.verified(name) };
  }

  verified(name = 'layout'): { job: Job; layout: Layout } {
    const job = parseJob(JSON.parse(this.read(`${name}-job.json`)));
    const layout = parseLayout(JSON.parse(this.read(`${name}.json`)));
    expect(verifyLayout(job, layout).faults).toEqual([]);
    return { job, layout };
  }
}

export function rectangle(id: string, length: number, width: number, quantity = 1): object {
  return {
    id,
    quantity,
    outline: [
      [0, 0],
      [length, 0],
      [length, width],
      [0, width],
    ],
  };
}

export function ell(id: string, quantity = 1): object {
  return {
    id,
    quantity,
    outline: [
      [0, 0],
      [60, 0],
      [60, 20],
      [20, 20],
      [20, 45],
      [0, 45],
    ],
  };
}

export function placedCount({ sheets }: Layout, id: string): number {
  return sheets.reduce(
    (sum, { repeat, placements }) => sum + repeat * placements.filter(({ part }) => part === id).length,
    0,
  );
}
