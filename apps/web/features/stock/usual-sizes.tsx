'use client';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { useAction } from '../../api/use-action.ts';
import type { Unit } from '../../format/length.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { CREATE_STOCK, LIBRARY, type StockItem } from './operations.ts';

/** In the unit itself. */
const USUAL: Record<Unit, { size: number; sheets: [length: number, width: number][]; rolls: number[] }> = {
  MM: {
    size: 1,
    sheets: [
      [3000, 1500],
      [2500, 1250],
      [2440, 1220],
      [2000, 1000],
      [900, 600],
      [600, 400],
    ],
    rolls: [1400, 1500, 1600],
  },
  INCH: {
    size: 25.4,
    sheets: [
      [120, 60],
      [96, 48],
      [60, 60],
      [48, 24],
      [24, 18],
      [20, 12],
    ],
    rolls: [45, 54, 60],
  },
};

interface UsualSizesProps {
  library: readonly StockItem[];
  onAdded?(items: StockItem[]): unknown;
}

/** One press puts a usual sheet or roll into the library. Those that it has are not offered. */
export function UsualSizes({ library, onAdded }: UsualSizesProps) {
  const format = useFormat();
  const organizationId = useOrganization().id;
  const create = useAction(CREATE_STOCK, { refetch: [LIBRARY] });
  const [pressed, setPressed] = useState<string>();
  const { size, sheets, rolls } = USUAL[format.unit];
  const mm = (value: number): number => Number((value * size).toFixed(1));
  const groups = [
    {
      title: 'Sheets',
      noun: 'Sheet',
      kind: 'SHEET' as const,
      sizes: sheets.map(([length, width]) => ({ length: mm(length), width: mm(width) })),
    },
    {
      title: 'Rolls',
      noun: 'Roll',
      kind: 'ROLL' as const,
      sizes: rolls.map((width) => ({ length: null, width: mm(width) })),
    },
  ];

  return (
    <div className="flex flex-col gap-3">
      {groups.map(({ title, noun, kind, sizes }) => (
        <div key={kind} className="flex gap-2 max-sm:flex-col">
          <p className="eyebrow w-16 shrink-0 sm:pt-2.5">{title}</p>
          <div className="flex flex-wrap gap-2">
            {sizes.map(({ length, width }) => {
              const text = length ? format.size(length, width) : format.length(width);
              const name = `${noun} ${text}`;
              async function add(): Promise<void> {
                if (create.busy) return;
                setPressed(name);
                const item = (await create.run({ organizationId, kind, name, length, width }))?.stockItem;
                if (item) onAdded?.([item]);
              }
              return (
                library.every((item) => item.name !== name) && (
                  <Button
                    key={name}
                    aria-label={name}
                    icon={Plus}
                    busy={create.busy && pressed === name}
                    onClick={add}
                  >
                    {text}
                  </Button>
                )
              );
            })}
          </div>
        </div>
      ))}
    </div>
  );
}
