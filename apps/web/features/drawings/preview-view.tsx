'use client';
import type { Box, Point } from '@offcut/geometry';
import { memoize } from '@offcut/model';
import { linePath } from '../canvas/path-data.ts';
import { dotsPath, Surface } from '../sketch/surface.tsx';
import type { PreviewLayer } from './preview.ts';

export interface Spot {
  readonly points: readonly Point[];
  readonly tone: keyof typeof TONES;
}

interface PreviewViewProps {
  label: string;
  layers: readonly PreviewLayer[];
  bounds: Box;
  focus: Box;
  spots: readonly Spot[];
  /** The layer to bring out. */
  lit?: string;
}

const TONES = { bad: 'stroke-bad', info: 'stroke-info' };
const ROLES = {
  ignore: { name: 'Ignored', look: 'stroke-muted/60 [stroke-dasharray:2_4]' },
  mark: { name: 'Marked', look: 'stroke-info' },
  cut: { name: 'Cut', look: 'stroke-ink' },
};

const pathOf = memoize(({ lines }: PreviewLayer) => lines.map((line) => `${linePath(line)}h0`).join(''));

/** All that a file draws, with a ring round each place that a warning names. */
export function PreviewView({ label, layers, bounds, focus, spots, lit }: PreviewViewProps) {
  const roles = Object.entries(ROLES).filter(([role]) => layers.some((layer) => layer.role === role));
  return (
    <div className="relative flex h-72 min-w-0 shrink-0 md:h-auto md:shrink md:grow">
      <Surface label={label} bounds={bounds} focus={focus} className="grow">
        {() => (
          <>
            {roles.flatMap(([role, { look }]) =>
              layers
                .filter((layer) => layer.role === role)
                .map((layer) => (
                  <path
                    key={layer.name}
                    d={pathOf(layer)}
                    strokeWidth={layer.name === lit ? 2 : 1.25}
                    className={layer.name === lit ? 'stroke-accent' : look}
                  />
                )),
            )}
            {spots.map(({ points, tone }) => (
              <g key={tone} className={TONES[tone]} data-spots={tone}>
                <path d={dotsPath(points)} strokeWidth={26} opacity={0.25} />
                <path d={dotsPath(points)} strokeWidth={6} />
              </g>
            ))}
          </>
        )}
      </Surface>
      <ul
        aria-label="Legend"
        className="pointer-events-none absolute top-2 left-2 flex gap-3 rounded bg-mat px-2 py-1 text-muted text-xs"
      >
        {roles.toReversed().map(([role, { name, look }]) => (
          <li key={role} className="flex items-center gap-1.5">
            <svg aria-hidden className="h-2 w-4">
              <path d="M0 4H16" strokeWidth={2} className={look} />
            </svg>
            {name}
          </li>
        ))}
      </ul>
    </div>
  );
}
