import type { ReactNode } from 'react';
import type { QuoteTotalFragment } from '../../api/generated/graphql.ts';
import { decimal } from '../../format/numbers.ts';
import { duration } from '../../format/time.ts';
import { useFormat } from '../../format/use-format.tsx';
import { MEASURES } from '../materials/describe.ts';

const WIDE = 'num max-md:hidden';
const COSTS = {
  Material: 'materialCents',
  Machine: 'machineCents',
  'Set-up': 'setupCents',
  'Mark-up': 'markupCents',
} as const;

export const Remark = ({ children }: { children: ReactNode }) => (
  <span className="block font-normal text-muted text-xs">{children}</span>
);

export function AmountHeads() {
  return (
    <>
      <th className="num">Copies</th>
      {['Weight', ...Object.keys(COSTS)].map((name) => (
        <th key={name} className={WIDE}>
          {name}
        </th>
      ))}
      <th className="num">Price</th>
    </>
  );
}

/** `children` go under the price. */
export function AmountCells({
  amounts,
  children,
}: {
  amounts: Omit<QuoteTotalFragment, '__typename'>;
  children?: ReactNode;
}) {
  const format = useFormat();
  const { quantity, weight, machineSeconds, toBuyCents, priceCents } = amounts;
  const mass = MEASURES[format.unit].WEIGHT;
  const money = (cents: number | null): string => (cents === null ? '–' : format.money(cents));
  const remarks: Record<string, string | false> = {
    materialCents: Boolean(toBuyCents) && `${money(toBuyCents)} to buy`,
    machineCents: machineSeconds !== null && duration(machineSeconds),
  };
  return (
    <>
      <td className="num">{decimal(quantity)}</td>
      <td className={WIDE}>{weight === null ? '–' : `${decimal(weight / mass.size, 2)} ${mass.name}`}</td>
      {Object.values(COSTS).map((key) => (
        <td key={key} className={WIDE}>
          {money(amounts[key])}
          {remarks[key] && <Remark>{remarks[key]}</Remark>}
        </td>
      ))}
      <td className="num font-semibold">
        {money(priceCents)}
        {children}
      </td>
    </>
  );
}
