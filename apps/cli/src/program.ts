import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import type { ExitStatus } from './exit-status.ts';
import {
  declareBlank,
  declareCompare,
  declareInspect,
  declareNest,
  declareStrategies,
  declareSweep,
  declareVerify,
} from './flags/commands.ts';
import { declareExport, declareOrder } from './flags/orders.ts';
import { declareAdmin, declareBackup, declareRestore, declareServe, declareWorker } from './flags/service.ts';
import { note } from './terminal/print.ts';

const EPILOGUE = `
Example:
  offcut nest order/ --sheet 3000x1500 --spacing 4 --out nest.svg --out nest.dxf

Exit status: 0 done, 1 failure or an invalid layout, 2 bad usage or input,
3 a layout was written but some parts are unplaced.`;

function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}

function addServiceCommands(program: Command, finish: (status: ExitStatus) => void): void {
  declareServe(program).action(async (flags) => (await import('./commands/serve.ts')).serve(flags));
  declareWorker(program).action(async (flags) => (await import('./commands/worker.ts')).worker(flags));
  const admin = () => import('./commands/admin.ts');
  const { create, list, limit, grant, check } = declareAdmin(program);
  create.action(async (name, flags) => (await admin()).createOrganization(name, flags));
  list.action(async (flags) => (await admin()).listOrganizations(flags));
  limit.action(async (id, flags) => (await admin()).limitOrganization(id, flags));
  grant.action(async (id, flags) => (await admin()).grantCredit(id, flags));
  check.action(async (flags) => finish(await (await admin()).checkLedger(flags)));
  declareBackup(program).action(async (file, flags) =>
    (await import('./commands/backup.ts')).backup(file, flags),
  );
  declareRestore(program).action(async (file, flags) =>
    (await import('./commands/restore.ts')).restore(file, flags),
  );
}

/** A command's code is loaded only when it runs, so that `--help` is instant and `inspect` skips the solver. */
export function createProgram(finish: (status: ExitStatus) => void): Command {
  const program = new Command('offcut')
    .description('Nests flat parts on sheets, rolls and hides, and writes the cut file.')
    .version(version())
    .addHelpText('after', EPILOGUE)
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: (message) => note(...message.trimEnd().split('\n')) })
    .showHelpAfterError('Add --help for usage.')
    .exitOverride();

  declareNest(program).action(async (inputs, flags) => {
    const { nest } = await import('./commands/nest.ts');
    finish(await nest(inputs, flags));
  });
  declareOrder(program).action(async (inputs, flags) => {
    const { order } = await import('./commands/order.ts');
    finish(await order(inputs, flags));
  });
  declareExport(program).action(async (job, layout, flags) => {
    const { exportLayout } = await import('./commands/export.ts');
    finish(await exportLayout(job, layout, flags));
  });
  declareInspect(program).action(async (inputs, flags) => {
    const { inspect } = await import('./commands/inspect.ts');
    finish(await inspect(inputs, flags));
  });
  declareVerify(program).action(async (job, layout, flags) => {
    const { verify } = await import('./commands/verify.ts');
    finish(await verify(job, layout, flags));
  });
  declareBlank(program).action(async (input, flags) => {
    const { blank } = await import('./commands/blank.ts');
    finish(await blank(input, flags));
  });
  declareSweep(program).action(async (inputs, flags) => {
    const { sweep } = await import('./commands/sweep.ts');
    finish(await sweep(inputs, flags));
  });
  declareStrategies(program).action(async (name, flags) => {
    const { strategies } = await import('./commands/strategies.ts');
    finish(await strategies(name, flags));
  });
  declareCompare(program).action(async (inputs, flags) => {
    const { compare } = await import('./commands/compare.ts');
    finish(await compare(inputs, flags));
  });
  addServiceCommands(program, finish);
  return program;
}
