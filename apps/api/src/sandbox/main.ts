// A process of the sandbox. It ends when the API closes the channel.
import { InputError } from '@offcut/model';
import { type Answer, type Tasks, tasks } from './tasks.ts';

async function answer(name: keyof Tasks, args: unknown[]): Promise<Answer> {
  try {
    return { result: await Reflect.apply(tasks[name], undefined, args) };
  } catch (error) {
    if (error instanceof InputError)
      return { error: error.message, isInputError: true, details: error.details };
    return { error: (error as Error).stack ?? String(error), isInputError: false };
  }
}

process.on('message', async ({ name, args }: { name: keyof Tasks; args: unknown[] }) => {
  process.send?.(await answer(name, args));
});
// Ctrl-C reaches the whole process group, and the API still finishes its requests after it.
process.on('SIGINT', () => {});
