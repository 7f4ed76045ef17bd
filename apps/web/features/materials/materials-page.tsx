'use client';
import { countBy } from 'es-toolkit';
import { Boxes, Plus } from 'lucide-react';
import { useState } from 'react';
import { count, decimal } from '../../format/numbers.ts';
import { duration } from '../../format/time.ts';
import { type Format, useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { isUsedUp } from '../stock/describe.ts';
import { LibraryFrame } from '../stock/library-frame.tsx';
import { useLibrary } from '../stock/use-library.ts';
import { MEASURES, materialText, rateText } from './describe.ts';
import { MaterialDialog } from './material-dialog.tsx';
import { MaterialMenu } from './material-menu.tsx';
import type { Material } from './operations.ts';
import { useMaterials } from './use-materials.ts';

const WIDE = 'max-md:hidden';

function cuttingText({ spacing, margin, cutSpeed, pierceSeconds }: Material, format: Format): string {
  const { name, size } = MEASURES[format.unit].speed;
  return [
    spacing !== null && `${format.length(spacing)} spacing`,
    margin !== null && `${format.length(margin)} margin`,
    cutSpeed !== null && `${decimal(cutSpeed / size)} ${name}`,
    pierceSeconds !== null && `${duration(pierceSeconds)} a pierce`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function Row({ material, items }: { material: Material; items?: number }) {
  const format = useFormat();
  const { viewerCanEdit } = useOrganization();
  const { spellings, grain, density, pricePer, priceCents, scrapCents } = material;
  const { name, size } = MEASURES[format.unit].density;
  const note = 'block font-normal text-muted text-xs';
  return (
    <tr>
      <th scope="row" className="wrap-anywhere">
        {materialText(material, format)} {grain && <Badge>Grain</Badge>}
        {spellings.length > 0 && (
          <span className={note}>Also {spellings.map((each) => materialText(each, format)).join('; ')}</span>
        )}
      </th>
      <td>
        {pricePer && priceCents !== null ? (
          rateText(priceCents, pricePer, format)
        ) : (
          <span className="text-muted">None</span>
        )}
        {scrapCents !== null && <span className={note}>Scrap {rateText(scrapCents, 'WEIGHT', format)}</span>}
      </td>
      <td className={`whitespace-nowrap ${WIDE}`}>
        {density !== null && `${decimal(density / size, 1)} ${name}`}
      </td>
      <td className={`text-muted ${WIDE}`}>{cuttingText(material, format)}</td>
      <td className="whitespace-nowrap">
        {items === 0 ? <Badge tone="warn">None</Badge> : items && count(items, 'item')}
      </td>
      {viewerCanEdit && (
        <td className="w-px py-0">
          <MaterialMenu material={material} />
        </td>
      )}
    </tr>
  );
}

function MaterialTable({ materials }: { materials: readonly Material[] }) {
  const { viewerCanEdit } = useOrganization();
  const onShelf = useLibrary().data?.filter((item) => !isUsedUp(item));
  const counts = onShelf && countBy(onShelf, ({ materialId }) => materialId ?? '');
  if (materials.length === 0)
    return (
      <EmptyState icon={Boxes} title="There are no materials yet">
        They come by themselves from the Material and Thickness columns of a parts list or a rack list.
      </EmptyState>
    );
  return (
    <Table label="Materials">
      <thead>
        <tr>
          <th>Material</th>
          <th>Price</th>
          <th className={WIDE}>Density</th>
          <th className={WIDE}>Cutting</th>
          <th>Stock</th>
          {viewerCanEdit && (
            <th>
              <span className="sr-only">Actions</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {materials.map((material) => (
          <Row key={material.id} material={material} items={counts && (counts[material.id] ?? 0)} />
        ))}
      </tbody>
    </Table>
  );
}

export function MaterialsPage() {
  const { viewerCanEdit } = useOrganization();
  const [isAdding, setAdding] = useState(false);
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
      Add a material
    </Button>
  );
  return (
    <LibraryFrame
      title="Materials"
      description="Each kind in each thickness, with what it costs and how it is cut."
      actions={viewerCanEdit && add}
    >
      <Loaded query={useMaterials()}>{(materials) => <MaterialTable materials={materials} />}</Loaded>
      {isAdding && <MaterialDialog onClose={() => setAdding(false)} />}
    </LibraryFrame>
  );
}
