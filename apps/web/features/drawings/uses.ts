// What a drawing's lines can be taken for, as the page names and draws that.
import type { Use } from '@offcut/model';
import type { LineTrait, LineUse } from '../../api/generated/graphql.ts';

interface Look {
  /** As pictures have it. */
  readonly code: Use;
  readonly name: string;
  /** The classes of its lines, which differ by more than their colour. */
  readonly line: string;
  readonly hasDepth?: boolean;
}

export const USES: Readonly<Record<LineUse, Look>> = {
  CUT: { code: 'cut', name: 'Cut', line: 'stroke-ink' },
  MARK: { code: 'mark', name: 'Mark', line: 'stroke-info' },
  POCKET: { code: 'pocket', name: 'Pocket', line: 'stroke-series-3 [stroke-width:2.5]', hasDepth: true },
  GROOVE: {
    code: 'groove',
    name: 'Groove',
    line: 'stroke-series-5 [stroke-width:2.5] [stroke-dasharray:12_5]',
    hasDepth: true,
  },
  DRILL: {
    code: 'drill',
    name: 'Drill',
    line: 'stroke-series-6 [stroke-width:2.5] [stroke-dasharray:0_4]',
    hasDepth: true,
  },
  ENGRAVE: {
    code: 'engrave',
    name: 'Engrave',
    line: 'stroke-series-2 [stroke-dasharray:14_2]',
    hasDepth: true,
  },
  BEND: { code: 'bend', name: 'Bend', line: 'stroke-series-4 [stroke-dasharray:10_4_1_4]' },
  SEAM: { code: 'seam', name: 'Seam', line: 'stroke-series-6 [stroke-dasharray:5_4]' },
  IGNORE: { code: 'ignore', name: 'Ignore', line: 'stroke-muted/60 [stroke-dasharray:2_4]' },
};

export const TRAITS: Readonly<Record<LineTrait, string>> = {
  LAYER: 'Layer',
  COLOR: 'Colour',
  LINE_TYPE: 'Line type',
};

/** Whether it takes material out to a depth. */
export const isMachined = ({ operation }: { readonly operation: LineUse }): boolean =>
  ['POCKET', 'GROOVE', 'DRILL'].includes(operation);

/** Such as "Pocket, 6 mm deep". */
export function roleText(
  role: LineUse,
  depth: number | null | undefined,
  length: (millimetres: number) => string,
): string {
  return USES[role].name + (depth ? `, ${length(depth)} deep` : '');
}

export const keyOfLines = ({ by, name }: { readonly by: LineTrait; readonly name: string }): string =>
  `${by} ${name.trim().normalize().toLowerCase()}`;
