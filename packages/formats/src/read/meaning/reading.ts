import type { Point } from '@offcut/geometry';
import type { Use } from '@offcut/model';
import type { Contour } from '../repair/contour.ts';
import type { Tolerances } from '../repair/gaps.ts';
import type { Report } from '../report.ts';
import type { Figure } from '../sketch.ts';
import type { Doubts } from './doubts.ts';

/** What each step from lines to parts is given. */
export interface Reading {
  readonly limits: Tolerances;
  readonly report: Report;
  readonly doubts: Doubts;
  readonly pocketDepth?: number;
  /** For artwork, the colour of what shows where nothing is painted. */
  readonly blank?: string;
  /** Whether the user, the file or its layer's name says that a figure is cut. Its looks then decide nothing. */
  isSurelyCut(figure: Figure): boolean;
  /** Takes the contours that turn out not to go through. */
  readonly marks: Figure[];
}

export const placeOf = ({ boundary }: Contour): Point => boundary.items[0].from;
export const colorOf = ({ curves }: Contour): string | undefined => curves[0].color;

export function makeMark({ figure, curves }: Contour, use: Use, { marks }: Reading): void {
  marks.push({ ...figure, curves, closed: true, meaning: { use, depth: figure.meaning?.depth } });
}
