'use client';
import { createContext, type ReactNode, use, useMemo } from 'react';
import { lengthFormats, type Unit } from './length.ts';
import { moneyFormat } from './money.ts';

function formatsFor(unit: Unit, currency: string) {
  return { unit, currency, money: moneyFormat(currency), ...lengthFormats(unit) };
}

export type Format = ReturnType<typeof formatsFor>;

const Context = createContext(formatsFor('MM', 'USD'));

export function FormatProvider({
  unit,
  currency = 'USD',
  children,
}: {
  unit: Unit;
  currency?: string;
  children: ReactNode;
}) {
  return <Context value={useMemo(() => formatsFor(unit, currency), [unit, currency])}>{children}</Context>;
}

/** Writes millimetres in the organization's unit, and cents in the operator's currency. */
export const useFormat = (): Format => use(Context);
