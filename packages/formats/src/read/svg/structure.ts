// Which elements an element draws: its children, or the target of a `use`.
import { unescape as unescapeUrl } from 'node:querystring';
import { checkExpansion } from '../repair/expansion.ts';
import type { Report } from '../report.ts';
import { childElements, type Element, type SvgDocument } from './xml.ts';

export const CONTAINERS = /^(svg|g|a|switch|symbol)$/;
const DRAWN = /^(svg|g|a|switch|use|path|rect|circle|ellipse|line|polyline|polygon|text|image|flowRoot)$/;

/** A plain `href` wins over XLink's, whose prefix varies. */
export function hrefOf({ attributes }: Element): string {
  const href = attributes.get('href') ?? [...attributes].find(([name]) => name.endsWith(':href'))?.[1];
  return href?.trim() ?? '';
}

/** As for a viewer in English without extensions. */
export function meetsConditions({ attributes }: Element): boolean {
  const isUnderstood = /(^|,)\s*en\b/i.test(attributes.get('systemLanguage') ?? 'en');
  return isUnderstood && !attributes.get('requiredExtensions');
}

export function drawnChildren(element: Element): Element[] {
  if (!CONTAINERS.test(element.name)) return [];
  const children = childElements(element).filter(({ name }) => DRAWN.test(name));
  if (element.name !== 'switch' || children.length === 0) return children;
  // If none applies, the first is reported as hidden.
  return [children.find(meetsConditions) ?? children[0]];
}

function textLength({ attributes, children, name }: Element): number {
  const own = [...attributes.values()].reduce((sum, value) => sum + value.length, name.length);
  const content = name === 'text' || name === 'tspan' ? children : [];
  return content.reduce(
    (sum, child) => sum + (typeof child === 'string' ? child.length : textLength(child)),
    own,
  );
}

/** A long path or text counts by its length, since every copy of it is read again. */
const weightOf = (element: Element): number =>
  element.name === 'image' ? 1 : 1 + Math.floor(textLength(element) / 400);

export type TargetFinder = (href: string) => Element | undefined;

/** Finds what a reference leads to. A document whose `use` elements contain themselves, or multiply too far, is refused. */
export function targetFinder({ root, elements }: SvgDocument, report: Report): TargetFinder {
  const ids = new Map<string, Element>();
  for (const element of elements.toReversed()) {
    const id = element.attributes.get('id');
    if (id) ids.set(`#${id}`, element);
  }
  const targetOf: TargetFinder = (href) => ids.get(href) ?? ids.get(unescapeUrl(href));
  checkExpansion(
    root,
    (element) => {
      const target = element.name === 'use' ? targetOf(hrefOf(element)) : undefined;
      return {
        name: element.attributes.get('id') ?? element.name,
        own: weightOf(element),
        children: (target ? [target] : drawnChildren(element)).map((child) => [child, 1]),
      };
    },
    report,
  );
  return targetOf;
}
