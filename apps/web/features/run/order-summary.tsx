import type { Stock } from '@offcut/model';
import { sumBy } from 'es-toolkit/math/sumBy';
import type { ReactNode } from 'react';
import { count, decimal } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Link } from '../../ui/link.tsx';
import { PART_COLORS } from '../canvas/palette.ts';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import { StockPicture } from '../canvas/sheet-picture.tsx';
import type { Part } from '../parts/operations.ts';
import { thumbnailOf } from '../parts/part-shape.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';

const MOST_PICTURED = 23;

function Card({
  title,
  remark,
  href,
  children,
}: {
  title: string;
  remark: string;
  href: string;
  children: ReactNode;
}) {
  return (
    <section className="card overflow-hidden">
      <div className="flex items-baseline gap-3 border-b px-4 py-3">
        <h2 className="font-semibold">{title}</h2>
        <p className="grow text-muted">{remark}</p>
        <Link href={href} className="link">
          {useOrganization().viewerCanEdit ? 'Change' : 'See'}
          <span className="sr-only"> the {title.toLowerCase()}</span>
        </Link>
      </div>
      {children}
    </section>
  );
}

export function PartsSummary({ parts }: { parts: readonly Part[] }) {
  const format = useFormat();
  const required = parts.filter(({ filler }) => !filler);
  const copies = sumBy(required, ({ quantity }) => quantity);
  const area = sumBy(required, (part) => part.quantity * part.area);
  return (
    <Card
      title="Parts"
      remark={`${decimal(copies)} to cut, ${format.area(area)} in all`}
      href={useProject().paths.parts}
    >
      <ul className="mat grid grid-cols-4 sm:grid-cols-[repeat(auto-fill,minmax(5.5rem,1fr))] gap-x-3 gap-y-4 p-4">
        {parts.slice(0, MOST_PICTURED).map((part, index) => (
          <li key={part.id} className="text-center text-xs">
            <ShapePicture
              shape={thumbnailOf(part)}
              slot={index % PART_COLORS}
              className="mx-auto mb-1.5 h-10 w-full sm:h-16"
            />
            <p className="truncate font-medium">{part.name}</p>
            <p className="text-muted">
              {part.filler ? `up to ${decimal(part.quantity)}` : `× ${decimal(part.quantity)}`}
            </p>
          </li>
        ))}
        {parts.length > MOST_PICTURED && (
          <li className="self-center text-center text-muted">
            {count(parts.length - MOST_PICTURED, 'more', 'more')}
          </li>
        )}
      </ul>
    </Card>
  );
}

export interface StockLine {
  readonly key: string;
  readonly name: string;
  readonly stock: Stock;
  readonly facts: readonly string[];
}

export function StockSummary({ lines, remark }: { lines: readonly StockLine[]; remark: string }) {
  return (
    <Card title="Stock" remark={remark} href={useProject().paths.stock}>
      <ul className="divide-y">
        {lines.map(({ key, name, stock, facts }) => (
          <li key={key} className="flex items-center gap-4 px-4 py-3">
            <StockPicture stock={stock} className="mat h-14 w-24 shrink-0 rounded-md p-1.5" />
            <div className="min-w-0">
              <p className="wrap-anywhere font-medium">{name}</p>
              <p className="text-muted">{facts.join(' · ')}</p>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
