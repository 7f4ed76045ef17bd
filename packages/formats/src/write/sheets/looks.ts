import type { SourcePath, Style } from '@offcut/model';
import { channelsOf } from '../../read/repair/color.ts';

export type Role = SourcePath['role'];

/** Black on paper and white on a dark screen. */
export const INK_INDEX = 7;

/** The colour to draw in on a light ground. Without one from the source, cuts are black and marks blue. */
export function colorOf({ color, colorIndex }: Style, role: Role): string {
  if (colorIndex === INK_INDEX) return '#000000';
  return color ?? (role === 'mark' ? '#0000ff' : '#000000');
}

export { channelsOf };

export function colorDistance(a: string, b: string): number {
  const other = channelsOf(b);
  return Math.hypot(...channelsOf(a).map((value, channel) => value - other[channel]));
}

export const layerOf = ({ layer }: Style, role: Role): string => layer || (role === 'mark' ? 'MARK' : 'CUT');

export const PALETTE = {
  paper: '#ffffff',
  stock: '#f4f2ed',
  stockEdge: '#a8a29a',
  zone: '#ecc9a8',
  zoneEdge: '#c98f5a',
  caption: '#3f4650',
  label: '#39424e',
} as const;

/** How much darker than its part a pocket is drawn, from 0 to 1. A hole shows the stock. */
export const POCKET_SHADE = 0.25;

const TINTS = [
  '#a9cbe8',
  '#f5cf9f',
  '#b3dbb2',
  '#f0b5b1',
  '#cbbfe6',
  '#f2e5a0',
  '#a5dcd7',
  '#efc0da',
  '#d3e3a4',
  '#d9c3ae',
  '#b7c2ee',
  '#c3cfd6',
];

/** The soft fill of the job's nth part. */
export const tintOf = (index: number): string => TINTS[index % TINTS.length];
