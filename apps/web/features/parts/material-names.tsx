import { useMemo } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { materialText } from '../materials/describe.ts';
import { useMaterials } from '../materials/use-materials.ts';
import type { MaterialNames } from './line-values.ts';

/** The same map for as long as the names are the same, so that rows are not drawn again. */
export function useMaterialNames(): MaterialNames {
  const format = useFormat();
  const names = JSON.stringify(
    useMaterials().data?.map((each) => [each.id, materialText(each, format)]) ?? [],
  );
  return useMemo(() => new Map(JSON.parse(names)), [names]);
}

export function MaterialName({ id }: { id: string }) {
  return useMaterialNames().get(id) ?? 'Another material';
}
