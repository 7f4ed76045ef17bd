'use client';
import type { Box, Point } from '@offcut/geometry';
import { memoize, type SourceText, type Use } from '@offcut/model';
import { linePath } from '../canvas/path-data.ts';
import { dotsPath, Surface } from '../sketch/surface.tsx';
import type { PreviewLayer } from './preview.ts';
import { USES } from './uses.ts';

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

/** By use. */
const pathsOf = memoize(({ lines, uses, operation, role }: PreviewLayer) => {
  const paths = new Map<Use, string>();
  for (const [at, line] of lines.entries()) {
    const use = uses?.[at] ?? operation ?? role;
    paths.set(use, `${paths.get(use) ?? ''}${linePath(line)}h0`);
  }
  return paths;
});

/** A text's height is that of its capitals. Browsers keep a least font size, so the letters are scaled instead. */
const FONT = { size: 100, capitals: 70 };

function Texts({ texts }: { texts: readonly SourceText[] }) {
  return [...texts.entries()].map(([index, { text, at, height, rotation, anchor, mirrored }]) => {
    const scale = height / FONT.capitals;
    return (
      <text
        key={index}
        transform={`translate(${at.join(' ')}) rotate(${rotation}) scale(${mirrored ? -scale : scale} ${-scale})`}
        fontSize={FONT.size}
        textAnchor={anchor}
        className="whitespace-pre fill-info"
      >
        {text}
      </text>
    );
  });
}

/** All that a file draws, with a ring round each place that a warning names. */
export function PreviewView({ label, layers, bounds, focus, spots, lit }: PreviewViewProps) {
  const looks = Object.values(USES).filter(({ code }) => layers.some((layer) => pathsOf(layer).has(code)));
  const texts = layers.flatMap((layer) => layer.texts ?? []);
  return (
    <div className="relative flex h-72 min-w-0 shrink-0 md:h-auto md:shrink md:grow">
      <Surface label={label} bounds={bounds} focus={focus} className="grow">
        {() => (
          <>
            {layers
              .filter(({ name }) => name === lit)
              .map((layer) => (
                <path
                  key={layer.name}
                  d={[...pathsOf(layer).values()].join('')}
                  strokeWidth={8}
                  className="stroke-accent/25"
                />
              ))}
            {looks
              .toReversed()
              .flatMap(({ code, line }) =>
                layers
                  .filter((layer) => pathsOf(layer).has(code))
                  .map((layer) => (
                    <path
                      key={`${code} ${layer.name}`}
                      data-use={code}
                      d={pathsOf(layer).get(code)}
                      strokeWidth={1.25}
                      className={line}
                    />
                  )),
              )}
            <Texts texts={texts} />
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
        className="pointer-events-none absolute top-2 left-2 mr-2 flex flex-wrap gap-x-3 rounded bg-mat px-2 py-1 text-muted text-xs"
      >
        {looks.map(({ code, name, line }) => (
          <li key={code} className="flex items-center gap-1.5">
            <svg aria-hidden className="h-2 w-6">
              <path d="M1 4H23" strokeWidth={2} strokeLinecap="round" className={line} />
            </svg>
            {name}
          </li>
        ))}
        {texts.length > 0 && (
          <li className="flex items-center gap-1.5">
            <span aria-hidden className="text-info">
              Aa
            </span>
            Text
          </li>
        )}
      </ul>
    </div>
  );
}
