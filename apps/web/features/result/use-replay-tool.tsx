import { useQuery } from '@apollo/client/react';
import type { CutPlan } from '@offcut/cam';
import { type Job, type Layout, stockBounds, stockOf } from '@offcut/model';
import { clamp } from 'es-toolkit/math/clamp';
import { Pause, Play } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { userErrorOf } from '../../api/errors.ts';
import { graphql } from '../../api/generated/index.ts';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { IconButton } from '../../ui/button.tsx';
import { SelectField } from '../../ui/field.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { sheetName } from '../canvas/stock-shape.ts';
import type { Tool } from '../canvas/tool.ts';
import { paintCutting, paintPlacing } from './paint-replay.ts';
import { routeOf } from './route.ts';
import { usePlayback } from './use-playback.ts';

const CUTTING_ORDER = graphql(`
  query ResultCuttingOrder($id: ID!, $sheet: Int!) {
    layout(id: $id) { id cuttingOrder(sheet: $sheet) }
  }
`);

const ORDERS = [
  { value: 'placing', label: 'Placing' },
  { value: 'cutting', label: 'Cutting' },
] as const;
const FAINT = (): number => 0.2;

interface Replayed {
  readonly job: Job;
  readonly layout: Layout;
  /** Without it there is no cutting order to ask for. */
  readonly layoutId?: string;
  readonly isOn: boolean;
  showSheet(index: number): void;
}

export function useReplayTool({ job, layout, layoutId, isOn, showSheet }: Replayed) {
  const format = useFormat();
  const [order, setOrder] = useState<'placing' | 'cutting'>('placing');
  const [chosen, setSheet] = useState(0);
  const sheet = chosen < layout.sheets.length ? chosen : 0;
  const { stock = job.stock[0].id, placements = [] } = layout.sheets.at(sheet) ?? {};
  const isCutting = order === 'cutting';
  const query = useQuery(CUTTING_ORDER, {
    variables: { id: layoutId ?? '', sheet },
    skip: !isOn || !isCutting,
    fetchPolicy: 'cache-first',
  });
  const plan = query.data?.layout?.cuttingOrder as CutPlan | undefined;
  const route = useMemo(() => {
    const { minX, minY } = stockBounds(stockOf(job, stock));
    return plan && routeOf(plan, [minX, minY]);
  }, [plan, job, stock]);
  const seconds = isCutting
    ? plan && clamp(plan.cuts.length / 5, 6, 60)
    : clamp(placements.length / 8, 2, 15);
  const playback = usePlayback(isOn ? seconds : undefined);
  const placed = Math.ceil(playback.share * placements.length);

  function start(index = sheet): void {
    setSheet(index);
    showSheet(index);
    playback.restart();
  }
  function caption(): string {
    if (!isCutting) return `${placed} of ${count(placements.length, 'part')} placed`;
    if (!plan) return query.error ? userErrorOf(query.error).message : 'Planning the cuts…';
    const travel = `${format.longLength(plan.travel)} of travel`;
    return `${format.longLength(plan.cutLength)} of cut, ${count(plan.pierces, 'pierce')}, ${travel}`;
  }

  const tool: Tool = {
    strength: FAINT,
    paint(brush) {
      if (!isCutting) paintPlacing(brush, sheet, placed);
      else if (route) paintCutting(brush, sheet, route, playback.share);
    },
  };
  const controls: ReactNode = (
    <div className="flex w-[26rem] max-w-full flex-wrap items-center gap-x-2 gap-y-1">
      <IconButton
        label={playback.playing ? 'Pause' : 'Play'}
        icon={playback.playing ? Pause : Play}
        size="sm"
        onClick={playback.toggle}
      />
      <input
        type="range"
        aria-label="Position in the replay"
        max={1}
        step={0.001}
        value={playback.share}
        onChange={({ target }) => playback.seek(target.valueAsNumber)}
        className="w-16 grow"
      />
      {layoutId && (
        <Segmented
          label="Order to replay"
          value={order}
          options={ORDERS}
          onChange={(next) => {
            setOrder(next);
            playback.restart();
          }}
        />
      )}
      {layout.sheets.length > 1 && (
        <SelectField
          label="Sheet to replay"
          hideLabel
          value={sheet}
          onChange={({ target }) => start(Number(target.value))}
        >
          {[...layout.sheets.keys()].map((index) => (
            <option key={index} value={index}>
              {sheetName(job, index)}
            </option>
          ))}
        </SelectField>
      )}
      <p className="w-full px-1.5 text-xs">{caption()}</p>
    </div>
  );
  return { tool, controls, start };
}
