import type { Part } from '@offcut/model';
import { canRunOut } from '../../problem/supply.ts';
import type { Draft } from './draft.ts';

/** The required parts with copies left, in groups of one priority, highest first. Unlimited stock makes one group. */
export function tiersOf(draft: Draft): Part[][] {
  const { parts, stock } = draft.workspace.job;
  const limited = stock.some(canRunOut);
  const rank = (part: Part): number => (limited ? (part.priority ?? 0) : 0);
  const waiting = parts.filter((part) => !part.filler && draft.left(part) > 0);
  return [...new Set(waiting.map(rank))]
    .sort((a, b) => b - a)
    .map((priority) => waiting.filter((part) => rank(part) === priority));
}
