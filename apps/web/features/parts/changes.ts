import type { Part, Rules } from './operations.ts';

export interface Change {
  readonly part: Part;
  readonly rules: Rules;
}

/** Parts that get the same rules go in one request. */
export function byRules(changes: readonly Change[]): { rules: Rules; partIds: string[] }[] {
  const groups = new Map<string, { rules: Rules; partIds: string[] }>();
  for (const { part, rules } of changes) {
    const key = JSON.stringify(rules);
    const group = groups.get(key) ?? { rules, partIds: [] };
    group.partIds.push(part.id);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** A part's own values of these rules. */
export const rulesOf = (part: Part, keys: readonly string[]): Rules =>
  Object.fromEntries(keys.map((key) => [key, Reflect.get(part, key)]));

export const undoing = (changes: readonly Change[]): Change[] =>
  changes.map(({ part, rules }) => ({ part, rules: rulesOf(part, Object.keys(rules)) }));
