'use client';
import { groupBy, sumBy } from 'es-toolkit';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { materialText } from '../materials/describe.ts';
import type { Material } from '../materials/operations.ts';
import { useMaterials } from '../materials/use-materials.ts';
import type { Part } from '../parts/operations.ts';
import { useOrganization } from '../shell/organization.tsx';
import { freeOf, namesOf } from './describe.ts';
import type { StockItem } from './operations.ts';
import { type Picked, StockAdvice } from './stock-advice.tsx';
import { StockDialog } from './stock-dialog.tsx';
import { useLeft } from './use-left.ts';

interface SupplyProps {
  parts: readonly Part[];
  library: readonly StockItem[];
  picked: readonly Picked[];
  margin: number;
}

function Supply({
  material,
  isAlone,
  parts,
  library,
  picked,
  margin,
}: SupplyProps & { material?: Material; isAlone: boolean }) {
  const format = useFormat();
  const { viewerCanEdit } = useOrganization();
  const [isAdding, setAdding] = useState(false);
  const copies = sumBy(parts, ({ quantity }) => quantity);
  const id = material?.id ?? null;
  const ticked = picked.filter(({ item }) => item.materialId === id || (isAlone && !item.materialId));
  const all = library.flatMap((item) => (id && item.materialId === id ? { item, quantity: null } : []));
  const usable = (ticked.length > 0 ? ticked : all).filter(({ item }) => freeOf(item) !== 0);
  const source = `${ticked.length > 0 ? 'Only what is ticked' : 'All its stock'}: ${namesOf(usable.map(({ item }) => item))}`;
  const lack =
    ticked.length > 0 ? 'None of the ticked stock is free' : id ? 'No stock is free' : 'Tick its stock';
  return (
    <li className="flex flex-col gap-2 px-4 py-3">
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
        <p className="wrap-anywhere font-medium sm:w-64">
          {materialText(material, format)}{' '}
          <span className="whitespace-nowrap font-normal text-muted">
            · {count(copies, 'copy', 'copies')}
          </span>
        </p>
        <p className="wrap-anywhere min-w-0 grow basis-48 text-muted">
          {copies === 0 ? (
            'Nothing is left to nest'
          ) : usable.length > 0 ? (
            source
          ) : (
            <Badge tone="warn">{lack}</Badge>
          )}
        </p>
        {viewerCanEdit && id && copies > 0 && usable.length === 0 && (
          <Button size="sm" icon={Plus} onClick={() => setAdding(true)}>
            Add a sheet
          </Button>
        )}
      </div>
      <StockAdvice picked={usable} parts={parts} margin={material?.margin ?? margin} />
      {isAdding && <StockDialog kind="SHEET" materialId={material?.id} onClose={() => setAdding(false)} />}
    </li>
  );
}

/** For each material of a project's parts, what the copies that are left will be cut from. */
export function MaterialSupply({ parts, ...stock }: SupplyProps) {
  const left = useLeft();
  const groups = groupBy(
    parts
      .filter(({ quantity }) => quantity > 0)
      .map((part) => ({ ...part, quantity: left?.get(part.id) ?? part.quantity })),
    ({ materialId }) => materialId ?? '',
  );
  const isAlone = Object.keys(groups).length === 1;
  return (
    <ul aria-label="Stock for each material" className="card divide-y">
      {[...(useMaterials().data ?? []), undefined].map((material) => {
        const key = material?.id ?? '';
        return groups[key] && <Supply key={key} {...{ material, isAlone, parts: groups[key] }} {...stock} />;
      })}
    </ul>
  );
}
