import { InputError } from '@offcut/model';
import { grouped, ORDER_LIMITS } from '../limits.ts';
import type { ClosedEntry, OrderFolder } from './entries.ts';
import type { FoundFile, Place } from './find-file.ts';

export interface Survey {
  readonly files: readonly (FoundFile & { readonly place: Place })[];
  readonly closed: readonly { readonly entry: ClosedEntry; readonly path: string }[];
}

/** What systems, office programs and CAD programs leave beside the user's files. */
const LITTER = /^(\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$|Icon\r$)|\.(bak|dwl2?|sv\$)$|~$/i;

/** The same order on every machine, with part2 before part10. */
const byName = new Intl.Collator('en', { numeric: true });

/** Everything in a folder and below it, but for litter. */
export async function survey(top: OrderFolder): Promise<Survey> {
  const files: (FoundFile & { place: Place })[] = [];
  const closed: { entry: ClosedEntry; path: string }[] = [];
  let seen = 0;

  const visit = async (place: Place, depth: number): Promise<void> => {
    const entries = await place.folder.entries();
    seen += entries.length;
    if (seen > ORDER_LIMITS.entries || depth > ORDER_LIMITS.folderDepth) {
      const limits = `${grouped(ORDER_LIMITS.entries)} files or ${ORDER_LIMITS.folderDepth} levels of folders`;
      throw new InputError(`${top.name} holds more than ${limits}. Name the folder of one order.`);
    }
    for (const entry of entries.toSorted((a, b) => byName.compare(a.name, b.name))) {
      if (entry.name !== '..' && LITTER.test(entry.name)) continue;
      const path = place.path + entry.name;
      if (entry.kind === 'folder') await visit({ folder: entry, path: `${path}/`, parent: place }, depth + 1);
      else if (entry.kind === 'file') files.push({ file: entry, path, place });
      else closed.push({ entry, path });
    }
  };
  await visit({ folder: top, path: '' }, 0);
  return { files, closed };
}
