import { OPERATIONS, type Operation } from './source.ts';

/** All that a drawing's line can be taken for. `ignore` is construction, which is left out. */
export const USES = ['cut', 'mark', ...OPERATIONS, 'ignore'] as const;

export type Use = (typeof USES)[number];

export const operationOf = (use: Use): Operation | undefined =>
  OPERATIONS.find((operation) => operation === use);

/** What lines can be picked by. */
export const LINE_TRAITS = ['layer', 'color', 'lineType'] as const;

export type LineTrait = (typeof LINE_TRAITS)[number];

/** Gives a use to all lines of a layer, colour or line type. */
export interface RoleRule {
  /** Without it, `name` is a layer's if the drawing has such a layer, or else a line type's, or else a colour's. */
  readonly by?: LineTrait;
  readonly name: string;
  readonly role: Use;
  /** In millimetres. */
  readonly depth?: number;
  /** It is meant for many drawings, so one that it matches nothing in gets no warning. */
  readonly optional?: boolean;
}
