import { Fragment } from 'react';
import type { SheetLine } from './operations.ts';

/** A line's customer, order number and date. A narrow page breaks between them before it breaks one. */
export function WhoseLine({
  customer,
  orderNumber,
  due,
}: Pick<SheetLine, 'customer' | 'orderNumber' | 'due'>) {
  const facts = Object.entries({ customer, orderNumber, due: due && `due ${due}` }).filter(
    ([, text]) => text,
  );
  return facts.map(([key, text], at) => (
    <Fragment key={key}>
      <span className={key === 'due' ? 'whitespace-nowrap' : 'inline-block'}>
        {text}
        {at < facts.length - 1 && '\u00a0·'}
      </span>{' '}
    </Fragment>
  ));
}
