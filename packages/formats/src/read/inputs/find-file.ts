import { InputError } from '@offcut/model';
import { type OrderEntry, type OrderFile, type OrderFolder, pathSteps } from './entries.ts';
import { nameKey } from './file-names.ts';

/** A folder inside an order, with the way back up to the order's top. */
export interface Place {
  readonly folder: OrderFolder;
  /** From the top of the order, ending in a slash. Empty for the top itself. */
  readonly path: string;
  readonly parent?: Place;
}

export interface FoundFile {
  readonly file: OrderFile;
  /** From the top of the order. */
  readonly path: string;
}

interface Match {
  readonly entry: OrderEntry;
  readonly name: string;
}

const OUTSIDE =
  'is outside the order. Keep drawings in or below the folder of the list, and give relative paths.';

const indexes = new WeakMap<OrderFolder, Promise<Map<string, Match[]>>>();

async function buildIndex(folder: OrderFolder): Promise<Map<string, Match[]>> {
  const index = new Map<string, Match[]>();
  for (const entry of await folder.entries()) {
    for (const name of new Set([entry.name, ...(entry.otherNames ?? [])])) {
      const matches = index.get(nameKey(name)) ?? [];
      if (!matches.some((match) => match.entry === entry))
        index.set(nameKey(name), [...matches, { entry, name }]);
    }
  }
  return index;
}

function indexOf(folder: OrderFolder): Promise<Map<string, Match[]>> {
  const index = indexes.get(folder) ?? buildIndex(folder);
  indexes.set(folder, index);
  return index;
}

async function matchesIn(folder: OrderFolder, name: string): Promise<Match[]> {
  const matches = (await indexOf(folder)).get(nameKey(name)) ?? [];
  const exact = matches.filter((match) => match.name === name);
  return exact.length > 0 ? exact : matches;
}

function only(matches: readonly Match[]): Match | undefined {
  if (matches.length > 1) {
    throw new InputError(`could be ${matches.map(({ name }) => name).join(' or ')}. Give its exact name.`);
  }
  const entry = matches[0]?.entry;
  if (entry?.kind === 'closed') throw new InputError(`is ${entry.reason}. Copy the drawing into the order.`);
  return matches[0];
}

/** What may be added to a name, in the order of trying. */
export type Endings = readonly (readonly string[])[];

async function fileAt({ folder, path }: Place, name: string, tried: Endings): Promise<FoundFile | undefined> {
  for (const endings of tried) {
    const matches = await Promise.all(endings.map((ending) => matchesIn(folder, name + ending)));
    const match = only(matches.flat().filter(({ entry }) => entry.kind !== 'folder'));
    if (match?.entry.kind === 'file') return { file: match.entry, path: path + match.name };
  }
  return undefined;
}

/**
 * The file that a parts list means, in spite of backslashes, wrong case or a missing extension.
 * An InputError from here completes a sentence that starts with the name.
 */
export async function findFile(
  start: Place,
  written: string,
  endings: Endings,
): Promise<FoundFile | undefined> {
  if (/^([/\\]|~[/\\]|[a-z]:|[a-z][a-z\d+.-]+:[/\\])/i.test(written)) throw new InputError(OUTSIDE);
  const steps = pathSteps(written);
  const last = steps.pop() ?? '';
  let place = start;
  for (const step of steps) {
    if (step === '..') {
      if (!place.parent) throw new InputError(OUTSIDE);
      place = place.parent;
      continue;
    }
    const match = only((await matchesIn(place.folder, step)).filter(({ entry }) => entry.kind !== 'file'));
    if (match?.entry.kind !== 'folder') return undefined;
    place = { folder: match.entry, path: `${place.path}${match.name}/`, parent: place };
  }
  return fileAt(place, last, endings);
}

/** For a bare name that is not beside the list: the one file of that name in a folder that is. */
export async function findBelow(
  place: Place,
  written: string,
  endings: Endings,
): Promise<FoundFile | undefined> {
  const found: FoundFile[] = [];
  for (const folder of await place.folder.entries()) {
    if (folder.kind !== 'folder' || folder.name.startsWith('.')) continue;
    const file = await fileAt({ folder, path: `${place.path}${folder.name}/` }, written, endings).catch(
      () => undefined,
    );
    if (file) found.push(file);
  }
  if (found.length > 1) throw new InputError(`could be ${found[0].path} or ${found[1].path}. Give its path.`);
  return found[0];
}

/** The keys of all names in a folder and one folder down, with and without their endings. No path starts with another. */
export async function namesNear({ folder: top }: Place): Promise<Set<string>> {
  const names = new Set(['..']);
  for (const folder of [top, ...(await top.entries())]) {
    if (folder.kind !== 'folder' || (folder !== top && folder.name.startsWith('.'))) continue;
    const index = await indexOf(folder).catch(() => undefined);
    for (const key of index?.keys() ?? []) names.add(key).add(key.replace(/\.[^.]*$/, ''));
  }
  return names;
}
