// Which of a folder's drawings are read, where no parts list names them.
import { InputError } from '@offcut/model';
import { loadDrawing } from '../load-drawing.ts';
import { isOwnLayout } from '../own-layout.ts';
import type { DrawingOptions } from '../sketch.ts';
import { byDirectness, isDirectName, isOwnPrint, OrderDrawings, OWN_PRINT } from './drawing-names.ts';
import type { OrderFile } from './entries.ts';
import type { FoundFile } from './find-file.ts';
import type { Input } from './input.ts';

export interface FolderDrawings {
  readonly read: readonly Input[];
  /** By path, why a drawing is not read. */
  readonly skipped: ReadonlyMap<string, string>;
  /** Offcut's own, which are read only if there is nothing else. */
  readonly layouts: string[];
}

/** Beside a list none is read, but a print or a source is not missing from it. */
export function besideLists(drawings: readonly FoundFile[], listed: ReadonlySet<OrderFile>): FolderDrawings {
  const order = new OrderDrawings(true);
  for (const { path } of drawings) order.add({ name: path });
  const skipped = new Map<string, string>();
  for (const { file, path } of drawings) {
    const reason = !listed.has(file) && order.reasonToSkip({ name: path });
    if (reason) skipped.set(path, reason);
  }
  return { read: [], skipped, layouts: [] };
}

/**
 * Each part once, from its most direct file. Beside DXF or SVG files, a faulty source does not refuse the order.
 * `hasParts` if a list gives plain shapes besides.
 */
export async function readDrawings(
  drawings: readonly FoundFile[],
  options: DrawingOptions,
  hasParts: boolean,
): Promise<FolderDrawings> {
  const order = new OrderDrawings(hasParts);
  const inputs = new Map<string, Input>();
  const skipped = new Map<string, string>();
  const layouts = new Map<FoundFile, Uint8Array>();
  const read = async (bytes: Uint8Array, path: string): Promise<void> => {
    inputs.set(path, {
      name: path,
      settings: {},
      ...(await loadDrawing(bytes, path, options)),
    });
    order.add({ name: path });
  };
  let hasDirect = false;
  for (const found of drawings.toSorted((a, b) => byDirectness({ name: a.path }, { name: b.path }))) {
    const { file, path } = found;
    const reason = order.reasonToSkip({ name: path });
    if (reason) {
      skipped.set(path, reason);
      continue;
    }
    try {
      const bytes = await file.read();
      if (isOwnPrint(bytes, path)) {
        skipped.set(path, OWN_PRINT);
        file.setAside?.();
      } else if (isOwnLayout(bytes)) layouts.set(found, bytes);
      else await read(bytes, path);
      hasDirect ||= isDirectName(path) && inputs.has(path);
    } catch (error) {
      if (!(error instanceof InputError && hasDirect) || isDirectName(path)) throw error;
      const cause = error.message.replace(`${path}: `, '').replace(/\.$/, '');
      skipped.set(path, `its parts are missing, since it cannot be read: ${cause}`);
    }
  }
  const isAlone = inputs.size === 0 && !hasParts;
  for (const [{ file, path }, bytes] of layouts) {
    const reason = isAlone && order.reasonToSkip({ name: path });
    if (reason) skipped.set(path, reason);
    else if (isAlone) await read(bytes, path);
    else file.setAside?.();
  }
  return {
    read: drawings.flatMap(({ path }) => inputs.get(path) ?? []),
    skipped,
    layouts: isAlone ? [] : [...layouts.keys()].map(({ path }) => path),
  };
}
