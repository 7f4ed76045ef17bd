// One run's trace as a picture. On one time axis, from the top: the utilization, the phases, and each island's work.
import type { TraceEvent } from '@offcut/solver/instruments';
import { describeTotal, totalsOf } from './summary.ts';

type Of<Kind> = Extract<TraceEvent, { kind: Kind }>;
type Scale = (milliseconds: number) => number;

const [WIDTH, LEFT, RIGHT, TOP, CURVE, ROW] = [1100, 80, 1080, 16, 260, 22];
const COLORS: Readonly<Record<string, string>> = {
  shorten: '#1f6fb2',
  insert: '#cc420b',
  trade: '#2e8540',
  compact: '#8a4fb3',
  'fill-waste': '#c2357c',
  'top-up': '#7a5230',
  greedy: '#a87900',
  lattice: '#0d8c8c',
  boxes: '#e0a030',
};
const colorOf = (name: string): string => COLORS[name] ?? '#555b63';

const text = (x: number, y: number, words: string, anchor = 'start'): string =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" dy="4" text-anchor="${anchor}">${words}</text>`;
const bar = (from: number, to: number, y: number, height: number, fill: string): string =>
  `<rect x="${from.toFixed(1)}" y="${y}" width="${Math.max(0.5, to - from).toFixed(1)}" height="${height}" fill="${fill}"/>`;

/** The axis leaves out the first layouts where they lie far below the rest. */
function curve(layouts: readonly Of<'layout'>[], x: Scale): string[] {
  const values = layouts.map(({ trimmedUtilization }) => 100 * trimmedUtilization).sort((a, b) => a - b);
  const high = (values.at(-1) ?? 0) + 0.05;
  const low = Math.max(values[0] ?? 0, high - 3 * (high - (values[values.length >> 2] ?? 0))) - 0.05;
  const y = (value: number): number => TOP + (CURVE * (high - Math.max(low, value))) / (high - low);
  const steps = layouts.map(({ at, trimmedUtilization }, index) => {
    const [across, up] = [x(at).toFixed(1), y(100 * trimmedUtilization).toFixed(1)];
    return index === 0 ? `M${across} ${up}` : `H${across}V${up}`;
  });
  return [
    ...[0, 1, 2, 3, 4].flatMap((quarter) => {
      const value = low + ((high - low) * quarter) / 4;
      return [
        bar(LEFT, RIGHT, y(value), 1, '#e4e1da'),
        text(LEFT - 8, y(value), `${value.toFixed(2)}%`, 'end'),
      ];
    }),
    `<path d="${steps.join('')}H${RIGHT}" fill="none" stroke="#222" stroke-width="2"/>`,
  ];
}

/** A phase inside another goes in the second row. */
function phases(all: readonly Of<'phase'>[], x: Scale, top: number): string[] {
  return all.flatMap((phase, index) => {
    const isInner = all.slice(index + 1).some(({ from, to }) => from <= phase.from && phase.to <= to);
    const [from, to, y] = [x(phase.from), x(phase.to), top + (isInner ? ROW : 0)];
    const label = to - from > 7 * phase.name.length ? [text(from + 4, y + 9, phase.name)] : [];
    return [`<g><title>${phase.name}</title>`, bar(from, to - 1, y, ROW - 4, '#dcd8cf'), ...label, '</g>'];
  });
}

/** A round's moves take turns, so each is drawn as one bar of its whole time. A tick marks one that won. */
function island(work: readonly Of<'work'>[], x: Scale, y: number): string[] {
  let next = Infinity;
  return work
    .toSorted((a, b) => b.at - a.at)
    .flatMap(({ name, at, seconds, wins }) => {
      const end = Math.min(at, next);
      next = end - 1000 * seconds;
      const tick = wins > 0 ? [bar(x(end) - 1, x(end), y - 4, 4, '#222')] : [];
      return [bar(x(next), x(end), y, ROW - 8, colorOf(name)), ...tick];
    });
}

/** `startedAt` is the time at which the axis begins. */
export function plotTrace(events: readonly TraceEvent[], startedAt: number): string {
  const of = <Kind extends TraceEvent['kind']>(kind: Kind): Of<Kind>[] =>
    events.filter((event): event is Of<Kind> => event.kind === kind);
  const span = events.reduce((most, one) => Math.max(most, ('at' in one ? one.at : one.to) - startedAt), 1);
  const x: Scale = (time) => LEFT + ((RIGHT - LEFT) * (time - startedAt)) / span;
  const totals = totalsOf(events);
  const islands = [...new Set(of('work').map((work) => work.island))].sort((a, b) => a - b);
  const row = (index: number): number => TOP + CURVE + 12 + ROW * index;
  const legend = islands.length + 4;
  const height = row(legend + totals.length);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="12">`,
    bar(0, WIDTH, 0, height, '#fff'),
    ...curve(of('layout'), x),
    text(LEFT - 8, row(0) + 9, 'phases', 'end'),
    ...phases(of('phase'), x, row(0)),
    ...islands.flatMap((number, index) => [
      text(LEFT - 8, row(index + 2) + 11, `island ${number}`, 'end'),
      ...island(
        of('work').filter((work) => work.island === number),
        x,
        row(index + 2) + 4,
      ),
    ]),
    ...[0, 1, 2, 3, 4, 5].map((fifth) =>
      text(
        x(startedAt + (span * fifth) / 5),
        row(legend - 2) + 10,
        `${((span * fifth) / 5000).toFixed(1)} s`,
        'middle',
      ),
    ),
    ...totals.flatMap((total, index) => [
      bar(LEFT, LEFT + 14, row(legend + index) - 14, 14, colorOf(total.name)),
      text(LEFT + 22, row(legend + index) - 7, describeTotal(total)),
    ]),
    '</svg>\n',
  ].join('\n');
}
