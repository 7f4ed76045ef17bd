import type { PathedFile } from './dropped-files.ts';

/** So many files go in one request, so that the first parts show while the rest are read. */
const FILES_AT_ONCE = 10;
const MOST_FILES = 1000;
/** The most bytes that a form adds to a file. */
const WRAPPING = 1000;

const isList = ({ path }: PathedFile): boolean => /\.(csv|tsv|tab|xls[xmb]?|ods)$/i.test(path);

/** Beside other drawings, a PDF is read only if a list that has come names it. */
const turnOf = (file: PathedFile): number => (/\.pdf$/i.test(file.path) ? 2 : Number(isList(file)));

/** Splits files into requests. A parts list speaks for the drawings that come with it, so they stay together. */
export function batchesOf(
  files: readonly PathedFile[],
  mostBytes: number,
): { batches: PathedFile[][]; tooLarge: PathedFile[] } {
  const mostFiles = files.some(isList) ? MOST_FILES : FILES_AT_ONCE;
  const batches: PathedFile[][] = [];
  const tooLarge: PathedFile[] = [];
  let room = 0;
  for (const each of files.toSorted((a, b) => turnOf(a) - turnOf(b))) {
    const size = each.file.size + WRAPPING;
    if (size > mostBytes) {
      tooLarge.push(each);
      continue;
    }
    if (size > room || batches[batches.length - 1].length === mostFiles) {
      batches.push([]);
      room = mostBytes;
    }
    batches[batches.length - 1].push(each);
    room -= size;
  }
  return { batches, tooLarge };
}
