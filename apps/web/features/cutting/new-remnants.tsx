import { Tag } from 'lucide-react';
import { useState } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { Link } from '../../ui/link.tsx';
import { Section } from '../../ui/page.tsx';
import { StockPicture } from '../canvas/sheet-picture.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { paths } from '../shell/paths.ts';
import { documentOf, sizeText } from '../stock/describe.ts';
import { LabelsDialog, MOST_LABELLED } from '../stock/labels-dialog.tsx';
import type { StockItem } from '../stock/operations.ts';
import { RemnantCode } from '../stock/remnant-code.tsx';

/** What a cut sheet has put on the shelf. */
export function NewRemnants({ remnants }: { remnants: readonly StockItem[] }) {
  const format = useFormat();
  const organization = useOrganization();
  const [isPrinting, setPrinting] = useState(false);
  if (remnants.length === 0) return null;
  const ids = remnants.slice(0, MOST_LABELLED).map(({ id }) => id);
  return (
    <Section title="Put these on the shelf">
      <ul className="card divide-y">
        {remnants.map((item) => (
          <li key={item.id}>
            <Link
              href={paths.stockItem(organization.id, item.id)}
              className="flex items-center gap-3 px-3 py-2"
            >
              <StockPicture stock={documentOf(item)} className="h-10 w-14 shrink-0" />
              <span className="wrap-anywhere min-w-0">
                <RemnantCode code={item.code} />{' '}
                <span className="link font-medium">{sizeText(item, format)}</span>
                <span className="block text-muted">{item.name}</span>
              </span>
            </Link>
          </li>
        ))}
      </ul>
      <Button size="lg" icon={Tag} onClick={() => setPrinting(true)}>
        Remnant labels
      </Button>
      {isPrinting && <LabelsDialog ids={ids} onClose={() => setPrinting(false)} />}
    </Section>
  );
}
