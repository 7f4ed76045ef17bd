import {
  type DrawingOptions,
  type ListOptions,
  type OrderFile,
  openDrawing,
  orderFolder,
  type RackFile,
  readRack,
  readStock,
  type StockFile,
} from '@offcut/formats';
import { InputError } from '@offcut/model';
import type { NamedFile } from '../http/receive-files.ts';

export async function readStockFile(
  bytes: Uint8Array,
  name: string,
  options?: DrawingOptions,
): Promise<StockFile> {
  return readStock(await openDrawing(bytes, name), name, options);
}

/** `others` are the drawings that the list names. */
export async function readRackFile(
  list: NamedFile,
  others: readonly NamedFile[],
  options: ListOptions,
): Promise<RackFile> {
  const unread = new Set(others.map(({ name }) => name));
  const files = others.map(
    ({ name, bytes }): OrderFile => ({
      kind: 'file',
      name,
      async read() {
        unread.delete(name);
        return bytes;
      },
    }),
  );
  const rack = await readRack(list.bytes, list.name, { ...options, folder: orderFolder('', files) });
  const [stray] = unread;
  if (stray)
    throw new InputError(
      `${list.name} does not name ${stray}. Send one list, with only the drawings that it names.`,
    );
  return rack;
}
