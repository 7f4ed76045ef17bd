import type { Operation, PartSource, SourcePath } from '@offcut/model';

export interface OperationCount {
  readonly operation: Operation;
  readonly depth?: number;
  readonly count: number;
}

export const isMachined = ({ operation }: SourcePath): boolean =>
  operation === 'pocket' || operation === 'groove' || operation === 'drill';

/** How many contours and lines have each operation and depth, in the order in which they are drawn. */
export function operationsOf(parts: readonly { readonly source?: PartSource }[]): OperationCount[] {
  const counts = new Map<string, OperationCount>();
  for (const { operation, depth } of parts.flatMap(({ source }) => source?.paths ?? [])) {
    const key = `${operation} ${depth}`;
    if (operation) counts.set(key, { operation, depth, count: 1 + (counts.get(key)?.count ?? 0) });
  }
  return [...counts.values()];
}
