import type { Allowance } from '../limits.ts';
import type { Element } from './xml.ts';

/** A run of simple selectors, such as `path.cut[id]`, and how it is tied to the run before it. */
interface Compound {
  readonly tests: readonly ((element: Element) => boolean)[];
  readonly isChild: boolean;
}

export interface Selector {
  readonly compounds: readonly Compound[];
  readonly specificity: number;
  /** A key that every matching element has among its `keysOf`. */
  readonly key: string;
}

const TOKEN =
  /\s*(>)\s*|(\s+)|([.#]?)((?:[\w\u0080-\uffff-]|\\.)+)|\[([\w:-]+)(?:=["']?([^\]"']*)["']?)?\]|(\*|:root)/gy;

const classesOf = ({ attributes }: Element): string[] => attributes.get('class')?.trim().split(/\s+/) ?? [];

export function keysOf(element: Element): string[] {
  const classes = classesOf(element).map((name) => `.${name}`);
  return ['*', element.name, `#${element.attributes.get('id') ?? ''}`, ...new Set(classes)];
}

/** Types, classes, ids and attributes, as children or descendants. Anything else gives undefined. */
export function parseSelector(source: string): Selector | undefined {
  const text = source.trim();
  const compounds: { tests: Compound['tests'][number][]; isChild: boolean }[] = [
    { tests: [], isChild: false },
  ];
  let [specificity, key, consumed] = [0, '*', 0];
  for (const [token, child, space, sigil, name, attribute, value, universal] of text.matchAll(TOKEN)) {
    consumed += token.length;
    const { tests } = compounds[compounds.length - 1];
    if (child || space) {
      compounds.push({ tests: [], isChild: !!child });
      key = '*';
    } else if (name) {
      const own = sigil + name.replaceAll('\\', '');
      tests.push((element) => keysOf(element).includes(own));
      specificity += sigil === '#' ? 1e6 : sigil === '.' ? 1e3 : 1;
      key = own;
    } else if (universal !== '*') {
      tests.push(({ attributes, parent }) =>
        universal
          ? !parent
          : attributes.has(attribute) && (value === undefined || attributes.get(attribute) === value),
      );
      specificity += 1e3;
    }
  }
  return text !== '' && consumed === text.length ? { compounds, specificity, key } : undefined;
}

export function matches({ compounds }: Selector, target: Element, work: Allowance): boolean {
  const matchesFrom = (position: number, element: Element): boolean => {
    const { tests, isChild } = compounds[position];
    work.spend(10 * (tests.length + 1));
    if (!tests.every((test) => test(element))) return false;
    if (position === 0) return true;
    for (let above = element.parent; above; above = isChild ? undefined : above.parent) {
      if (matchesFrom(position - 1, above)) return true;
    }
    return false;
  };
  return matchesFrom(compounds.length - 1, target);
}
