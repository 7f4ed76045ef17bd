// For callers that keep each file of an order apart, so that one faulty drawing does not refuse the others.
import { InputError } from '@offcut/model';
import { isJson, openingOf } from '../inputs/documents.ts';
import { isDrawingName, isOwnPrint, OWN_PRINT } from '../inputs/drawing-names.ts';
import { orderFolder } from '../inputs/entries.ts';
import { survey } from '../inputs/survey.ts';
import { isZip, openZip } from '../inputs/zip.ts';
import { isEsicup } from '../instances/esicup.ts';
import { DRAWING_LIMITS } from '../limits.ts';
import { isWorkbookName } from '../lists/table.ts';
import { isOwnLayout } from '../own-layout.ts';
import { recognizeDrawing } from '../recognize.ts';

export interface SortedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly kind?: 'drawing' | 'list' | 'job';
  /** Why it has no kind. */
  readonly refusal?: string;
  /** A cut file that Offcut wrote. */
  readonly isOwnLayout?: boolean;
  /** A PDF, DWG or LightBurn file under another extension, as a backup or a template is. */
  readonly isDisguised?: boolean;
}

function sorted(bytes: Uint8Array, name: string): SortedFile {
  if (isWorkbookName(name) || /\.(csv|tsv|tab)$/i.test(name)) return { name, bytes, kind: 'list' };
  if (isJson(bytes, name) || isEsicup(openingOf(bytes))) return { name, bytes, kind: 'job' };
  const found = recognizeDrawing(bytes, name);
  if (found?.format === 'foreign') return { name, bytes, refusal: `${name} ${found.advice}` };
  if (!found && !isDrawingName(name)) {
    const drawing = 'a DXF, DWG, SVG, PDF or LightBurn drawing';
    return { name, bytes, refusal: `${name} is not ${drawing}, a CSV or XLSX parts list, or a job.` };
  }
  if (isOwnPrint(bytes, name)) return { name, bytes, refusal: `${name} is left out: ${OWN_PRINT}.` };
  const isDisguised = !isDrawingName(name) && found?.format !== 'dxf' && found?.format !== 'svg';
  return {
    ...{ name, bytes, kind: 'drawing' },
    ...(isOwnLayout(bytes) && { isOwnLayout: true }),
    ...(isDisguised && { isDisguised }),
  };
}

/** The file with its kind, or each file in it if it is an archive, named by its path below the archive's name. */
export async function* sortFiles(bytes: Uint8Array, name: string): AsyncGenerator<SortedFile> {
  if (!isZip(bytes) || isWorkbookName(name)) {
    yield sorted(bytes, name);
    return;
  }
  const { files, closed } = await survey(
    orderFolder(name, await openZip(bytes, name, DRAWING_LIMITS.fileBytes)),
  );
  if (files.length === 0) throw new InputError(`${name} holds no files. Put the drawings in it.`);
  const folder = name.replace(/\.zip$/i, '');
  const below = (path: string): string => (path.startsWith(`${folder}/`) ? path : `${folder}/${path}`);
  for (const { path, entry } of closed)
    yield {
      name: below(path),
      bytes: new Uint8Array(),
      refusal: `${path} is ${entry.reason}. Add the file itself.`,
    };
  for (const { file, path } of files) yield sorted(await file.read(), below(path));
}
