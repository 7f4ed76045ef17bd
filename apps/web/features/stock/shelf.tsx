'use client';
import { groupBy } from 'es-toolkit';
import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { SelectField, TextField } from '../../ui/field.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { materialText } from '../materials/describe.ts';
import { useMaterials } from '../materials/use-materials.ts';
import { isUsedUp } from './describe.ts';
import type { StockItem } from './operations.ts';

const SHOWN = 48;
const NO_MATERIAL = 'none';
const KINDS: Record<string, (item: StockItem) => boolean> = {
  All: () => true,
  Sheets: ({ kind, isRemnant }) => kind === 'SHEET' && !isRemnant,
  Rolls: ({ kind, isRemnant }) => kind === 'ROLL' && !isRemnant,
  Shapes: ({ kind, isRemnant }) => kind === 'SHAPE' && !isRemnant,
  Remnants: ({ isRemnant }) => isRemnant,
  'Used up': isUsedUp,
};

const keyOf = ({ materialId }: StockItem): string => materialId ?? NO_MATERIAL;

/** The label of one piece of a stack has its sheet's number after the stack's code. */
function hasCode({ code }: StockItem, word: string): boolean {
  const [own, typed] = [code ?? '', word].map((text) => text.toLowerCase().replace(/^r-/, ''));
  return own !== '' && (own.startsWith(typed) || typed.startsWith(`${own}-`));
}

interface ShelfProps {
  items: readonly StockItem[];
  /** Those that show only among the used up. */
  isPutAway?(item: StockItem): boolean;
  /** What can be done with all that are listed. */
  actions?(listed: readonly StockItem[]): ReactNode;
  children(item: StockItem): ReactNode;
}

/** A grid of stock for each material, which can be narrowed down once there is much of it. */
export function Shelf({ items, isPutAway, actions, children }: ShelfProps) {
  const format = useFormat();
  const [kind, setKind] = useState('All');
  const [material, setMaterial] = useState('');
  const [search, setSearch] = useState('');
  const [shown, setShown] = useState(SHOWN);
  const known = useMaterials().data ?? [];
  const titles = new Map(known.map((each) => [each.id, materialText(each, format)]));
  const titleOf = (key: string): string => titles.get(key) ?? (key === NO_MATERIAL ? 'No material' : '…');
  const ofMaterial = groupBy(items, keyOf);
  const keys = [...new Set([...titles.keys(), ...Object.keys(ofMaterial)])].filter((key) => ofMaterial[key]);
  const kinds = Object.keys(KINDS).filter((name) => name === kind || items.some(KINDS[name]));
  const words = search.toLowerCase().split(' ');
  const isWanted = (item: StockItem): boolean =>
    KINDS[kind](item) &&
    (kind === 'Used up' || !isPutAway?.(item)) &&
    words.every(
      (word) =>
        hasCode(item, word) || `${item.name} ${titles.get(keyOf(item)) ?? ''}`.toLowerCase().includes(word),
    );
  const chosen = keys.includes(material) ? material : '';
  const listed = (chosen ? [chosen] : keys).flatMap((key) => ofMaterial[key].filter(isWanted));

  return (
    <div className="flex flex-col gap-4">
      {(items.length > 4 || listed.length < items.length) && (
        <div className="flex flex-wrap gap-2">
          <Segmented
            label="Kind of stock"
            className="mr-auto"
            value={kind}
            options={kinds.map((value) => ({ value, label: value }))}
            onChange={setKind}
          />
          {keys.length > 1 && (
            <SelectField
              label="Show the material"
              hideLabel
              className="w-full sm:w-52"
              value={chosen}
              onChange={({ target }) => setMaterial(target.value)}
            >
              <option value="">All materials</option>
              {keys.map((key) => (
                <option key={key} value={key}>
                  {titleOf(key)}
                </option>
              ))}
            </SelectField>
          )}
          <TextField
            type="search"
            label="Search stock"
            hideLabel
            placeholder="Name, code or material"
            className="max-sm:w-full"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        </div>
      )}
      {Object.entries(groupBy(listed.slice(0, shown), keyOf)).map(([key, some]) => (
        <div key={key}>
          {keys.length > 1 && <h3 className="wrap-anywhere mb-2 font-semibold">{titleOf(key)}</h3>}
          <ul aria-label="Stock" className="grid grid-cols-[repeat(auto-fill,minmax(15rem,1fr))] gap-4">
            {some.map(children)}
          </ul>
        </div>
      ))}
      {listed.length === 0 && <EmptyState icon={Search} title="No stock matches" />}
      <div className="flex flex-wrap justify-center gap-2 empty:hidden">
        {listed.length > shown && <Button onClick={() => setShown(shown + SHOWN)}>Show more</Button>}
        {actions?.(listed)}
      </div>
    </div>
  );
}
