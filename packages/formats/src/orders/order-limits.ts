/** Far above any real order. They exist so that a wrong or hostile file is refused quickly. */
export const ORDER_LIMITS = {
  /** Files and folders in one folder tree or archive. */
  entries: 20_000,
  folderDepth: 32,
  /** All that is unpacked from one archive. */
  unpackedBytes: 500_000_000,
  /** A CSV file, or one unpacked part of a workbook. */
  tableBytes: 20_000_000,
  rows: 20_000,
  /** Cells further right than this are not read. */
  columns: 500,
} as const;
