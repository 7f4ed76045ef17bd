'use client';
import type { LayoutPlaceFragment, StockMoveFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { dateTime } from '../../format/time.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Link } from '../../ui/link.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { paths } from '../shell/paths.ts';
import { amountText } from './describe.ts';
import type { StockItem } from './operations.ts';

graphql(`
  fragment LayoutPlace on Layout { id job { id name project { id name } } }
`);

graphql(`
  fragment StockMove on StockMovement {
    id kind pieces length quantityAfter lengthAfter actor note pattern repeat createdAt layout { ...LayoutPlace }
  }
`);

const KINDS: Record<StockMoveFragment['kind'], string> = {
  OPENING: 'Opening count',
  RECEIVED: 'Received',
  CORRECTION: 'Corrected',
  SPLIT: 'Made an item of its own',
  CUT: 'Cut',
  CUT_TAKEN_BACK: 'Cut taken back',
  REMNANT: 'Left by a cut',
  REMNANT_TAKEN_BACK: 'Its cut was taken back',
};

export function LayoutLink({ layout: { job } }: { layout: LayoutPlaceFragment }) {
  return (
    <Link className="link" href={paths.project(useOrganization().id, job.project.id).run(job.id)}>
      {[job.project.name, job.name].filter(Boolean).join(', ')}
    </Link>
  );
}

function Entry({ item, movement }: { item: StockItem; movement: StockMoveFragment }) {
  const format = useFormat();
  const { kind, layout, pattern, repeat, note, actor, createdAt } = movement;
  const [change, left] =
    item.kind === 'ROLL'
      ? [movement.length, movement.lengthAfter]
      : [movement.pieces, movement.quantityAfter];
  return (
    <li className="flex justify-between gap-4 px-4 py-2.5">
      <div className="wrap-anywhere min-w-0">
        <p className="font-medium">{KINDS[kind]}</p>
        {pattern !== null && (
          <p>
            {layout ? <LayoutLink layout={layout} /> : 'A deleted project'}: pattern {pattern + 1}, repeat{' '}
            {Number(repeat) + 1}
          </p>
        )}
        {note && <p>{note}</p>}
        <p className="text-muted text-xs">{[dateTime(createdAt), actor].filter(Boolean).join(' · ')}</p>
      </div>
      <div className="num">
        {left !== null && change !== 0 && (
          <p className="font-medium">{`${change > 0 ? '+' : '−'}${amountText(item, Math.abs(change), format)}`}</p>
        )}
        <p className="text-muted text-xs">
          {left === null ? 'Unlimited' : `${amountText(item, left, format)} left`}
        </p>
      </div>
    </li>
  );
}

export function History({ item, movements }: { item: StockItem; movements: readonly StockMoveFragment[] }) {
  return (
    <ol aria-label="History" className="card divide-y">
      {movements.map((movement) => (
        <Entry key={movement.id} item={item} movement={movement} />
      ))}
    </ol>
  );
}
