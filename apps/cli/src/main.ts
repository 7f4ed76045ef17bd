import type { InputError } from '@offcut/model';
import { CommanderError } from 'commander';
import { EXIT } from './exit-status.ts';
import { createProgram } from './program.ts';
import { choiceLine, note } from './terminal/print.ts';

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const failure = error instanceof Error ? error : new Error(String(error));
  const choices = (failure as InputError).warnings?.flatMap((warning) => warning.choices ?? []) ?? [];
  note(`error: ${failure.message}`, ...new Set(choices.map(choiceLine)));
  if (process.env.OFFCUT_DEBUG) console.error(failure);
  // Told by name, since importing the class would load the whole model before `--help` could print.
  return failure.name === 'InputError' ? EXIT.badInput : EXIT.failure;
}

// A reader that closes the pipe early, as `head` does, is no failure.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(EXIT.failure);
  });
}
process.on('uncaughtException', (error) => process.exit(report(error)));

try {
  await createProgram((status) => {
    process.exitCode = status;
  }).parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
