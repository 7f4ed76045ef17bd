// Optional content, and the layers that Illustrator marks.
import type { Allowance } from '../limits.ts';
import type { Entry } from './entry.ts';
import type { Sizes } from './sizes.ts';

export interface Layer {
  readonly name?: string;
  readonly hidden: boolean;
}

export class Layers {
  private readonly states = new Map<unknown, boolean>();
  private readonly isOnByDefault: boolean;

  constructor(
    catalog: Entry,
    private readonly sizes: Sizes,
    private readonly count: Allowance,
  ) {
    const defaults = catalog.get('OCProperties').get('D');
    this.isOnByDefault = defaults.get('BaseState').name !== 'OFF';
    for (const state of ['ON', 'OFF'])
      for (const { object } of defaults.get(state).items) this.states.set(object, state === 'ON');
  }

  /** `mark` is a group, a rule about groups, or the properties of one of Illustrator's layers. */
  enter(mark: Entry, outer: Layer): Layer {
    if (!mark.object) return outer;
    const groups = mark.get('OCGs').items;
    const named = groups.length === 1 ? groups[0] : mark;
    const name = named.get('Name').or(named.get('Title')).text?.slice(0, 255);
    const isOn = mark.lists('Title') ? mark.get('Visible').flag !== false : this.shows(mark, groups);
    return { name: name || outer.name, hidden: outer.hidden || !this.sizes.shows(name ?? '', isOn) };
  }

  private shows(mark: Entry, groups: readonly Entry[]): boolean {
    if (mark.get('Type').name !== 'OCMD') return this.holds(mark);
    if (mark.get('VE').isList) return this.holds(mark.get('VE'));
    const policy = mark.get('P').name ?? 'AnyOn';
    const agrees = (group: Entry): boolean => this.holds(group) === policy.endsWith('On');
    return groups.length === 0 || (policy.startsWith('All') ? groups.every(agrees) : groups.some(agrees));
  }

  private holds(term: Entry, depth = 0): boolean {
    this.count.spend(5);
    if (!term.isList || depth > 10) return this.states.get(term.object) ?? this.isOnByDefault;
    const [operator, ...terms] = term.items;
    const truths = terms.map((inner) => this.holds(inner, depth + 1));
    if (operator?.name === 'And') return !truths.includes(false);
    return truths.includes(true) !== (operator?.name === 'Not');
  }
}
