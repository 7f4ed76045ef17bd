/** A file with its path below what was dropped or chosen. */
export interface PathedFile {
  readonly path: string;
  readonly file: File;
}

/** What operating systems and office programs leave in folders. */
const LITTER = /(^|\/)(\.[^/]*|__MACOSX|Thumbs\.db|desktop\.ini|~\$[^/]*)(\/|$)/i;

/** Files of one name, from different folders, are numbered: otherwise the later would replace the earlier. */
export function tidied(files: readonly PathedFile[]): PathedFile[] {
  const counts = new Map<string, number>();
  return files
    .filter(({ path }) => !(path.includes('/') && LITTER.test(path.slice(path.indexOf('/')))))
    .map(({ path, file }) => {
      const count = (counts.get(path) ?? 0) + 1;
      counts.set(path, count);
      return { file, path: count > 1 ? path.replace(/(\.[^./]*)?$/, ` (${count})$1`) : path };
    })
    .sort((a, b) => a.path.localeCompare(b.path, 'en', { numeric: true }));
}

export const chosenFiles = (files: Iterable<File>): PathedFile[] =>
  tidied([...files].map((file) => ({ path: file.webkitRelativePath || file.name, file })));

async function filesIn(entry: FileSystemEntry): Promise<PathedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: PathedFile[] = [];
  // A reader gives a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return found;
    found.push(...(await Promise.all(entries.map(filesIn))).flat());
  }
}

/** Every dropped file, and those in dropped folders. Call it during the event, after which the items are gone. */
export async function droppedFiles({ items }: DataTransfer): Promise<PathedFile[]> {
  const reads = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesIn(entry) : file ? [{ path: file.name, file }] : [];
  });
  return tidied((await Promise.all(reads)).flat());
}
