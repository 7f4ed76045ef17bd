'use client';
import { measureLayout } from '@offcut/model';
import { RotateCw } from 'lucide-react';
import { useEffect, useState } from 'react';
import { count, percent } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { IconButton } from '../../ui/button.tsx';
import { Stat } from '../../ui/page.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { LayoutCanvas } from '../canvas/layout-canvas.tsx';
import { NESTS } from './nests.ts';

const STEP_MS = 1100;

/** Plays recorded runs, from the solver's first layout to its best. */
export function Showcase() {
  const format = useFormat();
  const [{ chosen, step }, show] = useState({ chosen: 0, step: 0 });
  const { job, layouts, order, story } = NESTS[chosen];
  const layout = layouts[step];
  const last = layouts.length - 1;
  useEffect(() => {
    if (step === last) return;
    const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    const timer = setTimeout(() => show({ chosen, step: isCalm ? last : step + 1 }), isCalm ? 0 : STEP_MS);
    return () => clearTimeout(timer);
  }, [chosen, step, last]);

  const { placed, sheets, length, material } = measureLayout(job, layout);
  const [stock] = job.stock;
  return (
    <figure className="card min-w-0 overflow-hidden rounded-xl shadow-pop">
      <div className="flex items-center justify-between gap-3 border-b p-2.5">
        <Segmented
          label="Trade"
          value={chosen}
          options={NESTS.map(({ trade }, value) => ({ value, label: trade }))}
          onChange={(value) => show({ chosen: value, step: 0 })}
        />
        <IconButton label="Play again" icon={RotateCw} onClick={() => show({ chosen, step: 0 })} />
      </div>
      <div className="mat">
        <LayoutCanvas
          key={chosen}
          still
          job={job}
          layout={layout}
          label={`${order}: ${count(placed, 'part')}, nested`}
          className="aspect-[16/9]"
        />
      </div>
      <figcaption className="flex flex-wrap items-center gap-x-8 gap-y-3 border-t px-4 py-3">
        <Stat label="Parts" value={placed} />
        {stock.kind === 'sheet' ? (
          <Stat label="Sheets" value={sheets} />
        ) : (
          <Stat label="Utilization" value={percent(layout.utilization)} />
        )}
        {stock.kind !== 'shape' && (
          <Stat
            label="Length used"
            value={format.longLength(stock.kind === 'roll' ? length : material * stock.length)}
          />
        )}
        <p className="grow basis-48 text-muted text-xs sm:text-right">
          <span className="block font-medium text-ink">{order}, as Offcut nested it</span>
          {story}
        </p>
      </figcaption>
    </figure>
  );
}
