// The flags and help of the commands that run and administer the service.
import { type Command, Option } from 'commander';
import type { JsonFlag } from './commands.ts';

const SETTINGS = '\nSettings come from the environment, such as DATABASE_URL: see docs/self-hosting.md.';

export interface DataFlag {
  readonly data: string;
}

export interface ServeFlags extends DataFlag {
  readonly port: string;
  readonly host: string;
  readonly worker: boolean;
  readonly web: boolean;
}

export type AdminFlags = DataFlag & JsonFlag;
export type BackupFlags = AdminFlags & { readonly replace?: boolean };
export type CreateFlags = AdminFlags & { readonly owner: string; readonly credit: string };
export type GrantFlags = AdminFlags & {
  readonly credit: string;
  readonly note?: string;
  readonly reference?: string;
};
export type LimitFlags = AdminFlags & { readonly runningJobs: string };

const dataOption = (): Option =>
  new Option('--data <dir>', 'where the database and secrets are kept').env('OFFCUT_DATA').default('.offcut');

export function declareServe(program: Command): Command {
  return program
    .command('serve')
    .description('run the service: database, API, worker and web app')
    .addOption(new Option('--port <port>', '0 takes any free one').env('PORT').default('3000'))
    .addOption(new Option('--host <address>', 'where to listen').env('OFFCUT_HOST').default('127.0.0.1'))
    .addOption(dataOption())
    .option('--no-worker', 'leave the solving to `offcut worker` processes')
    .option('--no-web', 'serve the API without the web app')
    .addHelpText('after', SETTINGS);
}

export function declareWorker(program: Command): Command {
  return program
    .command('worker')
    .description("solve the service's jobs")
    .addOption(dataOption())
    .addHelpText('after', SETTINGS);
}

export function declareAdmin(
  program: Command,
): Record<'create' | 'list' | 'limit' | 'grant' | 'check', Command> {
  const admin = program.command('admin').description('administer the service, whether or not it is running');
  const command = (usage: string, description: string): Command =>
    admin
      .command(usage)
      .description(description)
      .addOption(dataOption())
      .option('--json', 'print the result as JSON');
  return {
    create: command('org-create <name>', 'create an organization, and print its id and an API key')
      .requiredOption('--owner <email>', 'its owner, who gets an account if there is none')
      .option('--credit <cents>', 'its opening balance', '0'),
    list: command('org-list', 'list the organizations and their balances'),
    limit: command(
      'org-limit <organization>',
      "set how many of an organization's jobs may run at once",
    ).requiredOption('--running-jobs <count|default>', '0 holds all its jobs in the queue'),
    grant: command('credit-grant <organization>', 'add credit to an organization, or take some back')
      .requiredOption('--credit <cents>', 'below 0, it takes credit back')
      .option('--note <text>', "shown on the organization's statement")
      .option('--reference <text>', 'such as an invoice number: a repeat with the same one adds nothing'),
    check: command('ledger-check', 'compare the ledger with every job and top-up'),
  };
}

function declareWithBackupFile(
  program: Command,
  name: string,
  description: string,
  replace: string,
): Command {
  return program
    .command(`${name} <file>`)
    .description(description)
    .addOption(dataOption())
    .option('--replace', replace)
    .option('--json', 'print the result as JSON')
    .addHelpText('after', '\nWith DATABASE_URL, that database is meant: see docs/backup.md.');
}

export function declareBackup(program: Command): Command {
  const description = "save the service's data in one file, whether or not it is running";
  return declareWithBackupFile(program, 'backup', description, 'write over the file if it exists');
}

export function declareRestore(program: Command): Command {
  const description = 'put a backup in the database of a stopped or new service';
  return declareWithBackupFile(program, 'restore', description, 'lose the data that the database holds');
}
