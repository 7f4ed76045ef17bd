import { groupBy } from '../repair/group-by.ts';
import type { Report } from '../report.ts';
import { keysOf, matches, parseSelector, type Selector } from './selectors.ts';
import type { Element } from './xml.ts';

export type Properties = ReadonlyMap<string, string>;

interface Declaration {
  readonly name: string;
  readonly value: string;
  readonly important: boolean;
}

interface Rule {
  readonly selector: Selector;
  readonly declarations: readonly Declaration[];
  readonly order: number;
}

export const MARKERS = ['marker', 'marker-start', 'marker-mid', 'marker-end'];
export const INHERITED = [
  ...['fill', 'fill-opacity', 'fill-rule', 'stroke', 'stroke-opacity', 'stroke-dasharray', 'color'],
  ...['visibility', 'text-anchor', 'clip-rule', 'stroke-width', ...MARKERS],
];
/** These may also be given as attributes. */
const PRESENTED = new Set([
  ...INHERITED,
  ...['display', 'opacity', 'transform', 'transform-origin', 'clip-path', 'mask', 'font-size', 'font'],
]);
const READ = new Set([
  ...PRESENTED,
  ...['transform-box', 'translate', 'rotate', 'scale'],
  ...['x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'ry', 'd'],
]);

/** Whether a list of media queries holds on every screen. */
const isForScreens = (queries: string): boolean =>
  queries.split(',').some((query) => /^(only\s+)?(all|screen|)$/i.test(query.trim()));

const withoutComments = (css: string): string => css.replace(/\/\*.*?(\*\/|$)/gs, '');

function parseDeclarations(text: string): Declaration[] {
  return text.split(';').flatMap((declaration) => {
    const colon = declaration.indexOf(':');
    const name = declaration.slice(0, colon).trim().toLowerCase();
    if (colon < 0 || !READ.has(name)) return [];
    const [value, priority] = declaration.slice(colon + 1).split('!');
    return [{ name, value: value.trim(), important: priority !== undefined }];
  });
}

/** Each rule's selectors and body. Of the at-rules, only `@media` for all or for screens is entered. */
function ruleTexts(css: string): [selectors: string, body: string][] {
  const rules: [string, string][] = [];
  const heads: string[] = [];
  let skipped = 0;
  let from = 0;
  const skips = (head = ''): boolean =>
    head.startsWith('@') && !(/^@media\b/i.test(head) && isForScreens(head.slice('@media'.length)));
  for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
    const text = css.slice(from, index);
    from = index + 1;
    if (brace === '{') {
      heads.push(text.slice(text.lastIndexOf(';') + 1).trim());
      skipped += Number(skips(heads.at(-1)));
      continue;
    }
    const head = heads.pop();
    if (head && skipped === 0 && !head.startsWith('@')) rules.push([head, text]);
    skipped -= Number(skips(head));
  }
  return rules;
}

function parseRules(css: string, report: Report): Rule[] {
  if (/@import/i.test(css)) report.note('external-reference', { kind: 'style-sheet' });
  if (/@(layer|supports|scope)\b/i.test(css)) report.note('unsupported', { kind: 'at-rule' });
  return ruleTexts(css).flatMap(([selectors, body], order) => {
    const declarations = parseDeclarations(body);
    return (declarations.length > 0 ? selectors.split(',') : []).flatMap((text) => {
      const selector = parseSelector(text);
      if (!selector) report.note('unsupported', { kind: 'selector', selector: text.trim() });
      return selector ? [{ selector, declarations, order }] : [];
    });
  });
}

/** The cascade, for the properties that decide what is drawn: attributes, then rules, then the `style` attribute. */
export class Stylesheet {
  private readonly rules: Map<string, Rule[]>;
  private readonly known = new Map<Element, Properties>();
  private readonly report: Report;

  constructor(elements: readonly Element[], report: Report) {
    const sheets = elements.flatMap(({ name, attributes, children }) =>
      name === 'style' && isForScreens(attributes.get('media') ?? '') ? children : [],
    );
    const css = withoutComments(sheets.filter((child) => typeof child === 'string').join(''));
    this.rules = groupBy(parseRules(css, report), ({ selector }) => selector.key);
    this.report = report;
  }

  propertiesOf(element: Element): Properties {
    const properties = this.known.get(element) ?? this.cascade(element);
    this.known.set(element, properties);
    return properties;
  }

  private cascade(element: Element): Properties {
    const properties = new Map<string, string>();
    for (const [name, value] of element.attributes)
      if (PRESENTED.has(name)) properties.set(name, value.trim());
    const declarations = keysOf(element)
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter(({ selector }) => matches(selector, element, this.report.comparisons))
      .sort((a, b) => a.selector.specificity - b.selector.specificity || a.order - b.order)
      .flatMap((rule) => rule.declarations)
      .concat(parseDeclarations(withoutComments(element.attributes.get('style') ?? '')))
      .sort((a, b) => Number(a.important) - Number(b.important));
    for (const { name, value } of declarations) properties.set(name, value);
    for (const [name, value] of properties) {
      const isUnset = /^(inherit|unset|)$/.test(value) || (value === 'initial' && !INHERITED.includes(name));
      if (isUnset) properties.delete(name);
    }
    return properties;
  }
}
