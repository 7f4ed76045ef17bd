'use client';
import { useState } from 'react';
import type { LineTrait } from '../../api/generated/graphql.ts';
import { Disclosure } from '../../ui/disclosure.tsx';
import { FieldGroup } from '../../ui/field-group.tsx';
import { useReadingRules } from '../reading-rules/operations.ts';
import type { Drawing, Mending } from './fixes.tsx';
import { isKnownByName, type Lines, RoleRow } from './role-row.tsx';
import { keyOfLines } from './uses.ts';

/** Layers, colours and line types, and then the others that have a role. */
function linesOf({ layers, pens, roles }: Drawing): Lines[] {
  // Lines without a layer are listed under their colour.
  const found: Lines[] = [
    ...layers.map((layer): Lines => ({ ...layer, by: layer.name === layer.color ? 'COLOR' : 'LAYER' })),
    ...pens,
  ];
  const strays = roles.flatMap(({ by, name, isFromRule }) =>
    isFromRule && isKnownByName({ by, name })
      ? []
      : { by, name, color: null, uses: [], depth: null, count: 0 },
  );
  const all = new Map<string, Lines>();
  for (const lines of [...found, ...strays])
    if (!all.has(keyOfLines(lines))) all.set(keyOfLines(lines), lines);
  return [...all.values()];
}

/** What became of each layer, colour and line type, with the means to say otherwise. */
export function RoleLists({
  onLight,
  drawing,
  reread,
}: Mending & { onLight(layer: string | undefined): void }) {
  const rules = useReadingRules().data?.organization?.readingRules;
  const settings = new Map(drawing.roles.map((setting) => [keyOfLines(setting), setting]));
  const all = linesOf(drawing);
  const [layers, others] = [all.slice(0, drawing.layers.length), all.slice(drawing.layers.length)];
  const [startsOpen] = useState(() => others.some((lines) => settings.has(keyOfLines(lines))));
  const list = (label: string, some: readonly Lines[]) => (
    <ul aria-label={label} className="col-span-2 flex flex-col gap-2.5">
      {some.map((lines) => (
        <RoleRow
          key={keyOfLines(lines)}
          setting={settings.get(keyOfLines(lines))}
          onChange={(change) => reread({ roles: [change] })}
          {...{ lines, rules, onLight }}
        />
      ))}
    </ul>
  );
  const has = (wanted: LineTrait, some: readonly Lines[]): boolean => some.some(({ by }) => by === wanted);
  const title = has('COLOR', layers) ? (has('LAYER', layers) ? 'Layers and colours' : 'Colours') : 'Layers';
  return (
    <div className="flex flex-col gap-2 empty:hidden">
      {layers.length > 0 && <FieldGroup title={title}>{list(title, layers)}</FieldGroup>}
      {others.length > 0 && (
        <Disclosure title="By colour or line type" open={startsOpen}>
          {list('Colours and line types', others)}
        </Disclosure>
      )}
    </div>
  );
}
