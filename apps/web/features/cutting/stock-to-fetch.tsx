import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { materialLabel } from '@offcut/planning';
import { type Format, useFormat } from '../../format/use-format.tsx';
import { Link } from '../../ui/link.tsx';
import { sheetShape } from '../canvas/stock-shape.ts';
import { useOrganization } from '../shell/organization.tsx';
import { paths } from '../shell/paths.ts';
import { RemnantCode } from '../stock/remnant-code.tsx';
import { type Drawing, documentsOf, type Sheet } from './operations.ts';

type Item = Pick<NonNullable<Sheet['stockItem']>, 'material' | 'thickness'> | null | undefined;

/** Empty where the item names none. */
export const materialText = (item: Item, { length }: Format): string =>
  item?.material || item?.thickness
    ? materialLabel({ name: item.material ?? '', thickness: item.thickness ?? undefined }, length)
    : '';

export function StockToFetch({ sheet: { stockItem: item }, drawing }: { sheet: Sheet; drawing: Drawing }) {
  const format = useFormat();
  const organization = useOrganization();
  const { job, layout } = documentsOf(drawing);
  const box = ringBounds(sheetShape(job, layout.sheets[0]).outline);
  const size = format.size(boxLength(box), boxWidth(box));
  return (
    <div className="wrap-anywhere">
      <p className="font-medium text-base">
        {item ? (
          <Link href={paths.stockItem(organization.id, item.id)} className="link">
            {item.name}
          </Link>
        ) : (
          job.stock[0].id
        )}{' '}
        <RemnantCode code={item?.code} />
      </p>
      <p className="text-muted">{[materialText(item, format), size].filter(Boolean).join(' · ')}</p>
    </div>
  );
}
