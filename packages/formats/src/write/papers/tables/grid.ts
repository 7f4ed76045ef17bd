// A table of values with their kinds, from which both CSV and XLSX are written.
import { MM_PER_UNIT, type Unit } from '@offcut/model';
import { csvBytes, textCell } from '../../text/csv.ts';
import { decimal } from '../../text/frame.ts';
import { isImperial } from '../label-sizes.ts';
import { checkedCurrency, KILOGRAMS_PER_POUND } from '../money.ts';
import type { PaperOptions } from '../options.ts';

export type CellKind = 'text' | 'date' | 'count' | 'number' | 'money' | 'rate' | 'share';

/** What is not known is an empty cell. */
export type Value = string | number | null | undefined;

export interface Field<Row> {
  readonly heading: string;
  readonly kind: CellKind;
  value(row: Row): Value;
}

export interface Grid {
  readonly name: string;
  readonly columns: readonly Pick<Field<unknown>, 'heading' | 'kind'>[];
  readonly rows: readonly (readonly Value[])[];
}

/** By this first column, the list reader knows that the table is no parts list and no rack. */
const RECORD = 'Offcut record';

export function gridOf<Row extends { readonly record: string }>(
  name: string,
  rows: readonly Row[],
  fields: readonly Field<Row>[],
): Grid {
  return {
    name,
    columns: [{ heading: RECORD, kind: 'text' }, ...fields],
    rows: rows.map((row) => [row.record, ...fields.map(({ value }) => value(row))]),
  };
}

type Maker<Row, Given> = (heading: string, value: (row: Row) => Given | null | undefined) => Field<Row>;
type Figure = 'count' | 'number' | 'share' | 'money' | 'rate' | 'length' | 'area' | 'weight';

/** Fields that take cents, millimetres and kilograms, and whose headings name the units that they are written in. */
export function fieldsIn<Row>({
  unit = 'mm',
  currency,
}: PaperOptions): Record<'text' | 'date', Maker<Row, string>> & Record<Figure, Maker<Row, number>> {
  const figure =
    (kind: CellKind, divisor = 1, suffix?: string): Maker<Row, number> =>
    (heading, value) => ({
      heading: suffix ? `${heading} (${suffix})` : heading,
      kind,
      value: (row) => {
        const given = value(row);
        return given && Number(decimal(given / divisor, 4));
      },
    });
  const large: Unit = isImperial(unit) ? 'ft' : 'm';
  return {
    text: (heading, value) => ({ heading, kind: 'text', value }),
    date: (heading, value) => ({ heading, kind: 'date', value }),
    count: figure('count'),
    number: figure('number'),
    share: figure('share'),
    money: figure('money', 100, checkedCurrency(currency)),
    rate: figure('rate', 100, checkedCurrency(currency)),
    length: figure('number', MM_PER_UNIT[unit], unit),
    area: figure('number', MM_PER_UNIT[large] ** 2, `${large}²`),
    weight: isImperial(unit) ? figure('number', KILOGRAMS_PER_POUND, 'lb') : figure('number', 1, 'kg'),
  };
}

export const isDate = (value: string): boolean => /^\d{4}-\d\d-\d\d$/.test(value) && Date.parse(value) > 0;

function csvCell(value: Value, kind: CellKind): string {
  if (typeof value === 'number') return kind === 'money' ? value.toFixed(2) : `${value}`;
  if (!value) return '';
  return kind === 'date' && isDate(value) ? value : textCell(value);
}

export const gridCsv = ({ columns, rows }: Grid): Uint8Array =>
  csvBytes([
    columns.map(({ heading }) => textCell(heading)),
    ...rows.map((row) => row.map((value, index) => csvCell(value, columns[index].kind))),
  ]);
