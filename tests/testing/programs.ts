import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

interface Program {
  readonly title: string;
  /** The paths to try, in order. */
  readonly places: readonly string[];
  readonly debianPackage: string;
  /** A command that installs it where Debian's package cannot be had. */
  readonly otherwise?: string;
  readonly advice: string;
}

export const onPath = (...names: string[]): string[] =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));

/** It never asks for a password. */
function aptCommand(name: string): string | undefined {
  if (!existsSync('/etc/debian_version')) return undefined;
  const asRoot = process.getuid() === 0 ? '' : 'sudo -n ';
  const apt = `${asRoot}env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120`;
  return `${apt} update; ${apt} install --yes --no-install-recommends ${name}`;
}

/** The path of a program that the tests need and npm does not bring. It is installed if it is missing. */
export function findOrInstall({ title, places, debianPackage, otherwise, advice }: Program): string {
  const find = () => places.find((path) => existsSync(path));
  for (const command of [aptCommand(debianPackage), otherwise]) {
    if (!command || find()) continue;
    console.info(`The tests need ${title}: ${command}`);
    try {
      execSync(command, { stdio: ['ignore', 'ignore', 'inherit'] });
    } catch {
      // It has said why, and the next way may work.
    }
  }
  if (find()) return find();
  throw new Error(`${title} could not be installed. ${advice}`);
}
