import { type DrawingOptions, openDrawing, readStock, type StockFile } from '@offcut/formats';

export async function readStockFile(
  bytes: Uint8Array,
  name: string,
  options?: DrawingOptions,
): Promise<StockFile> {
  return readStock(await openDrawing(bytes, name), name, options);
}
