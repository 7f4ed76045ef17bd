// What a line of the table of output formats holds.
import type { Layout, Warning } from '@offcut/model';
import type { WriteOptions } from './output.ts';
import type { CutFile } from './sheets/arrange.ts';

type Written = Uint8Array | { readonly bytes: Uint8Array; readonly warnings: readonly Warning[] };

/** Gives one file's bytes, with warnings if it has any. */
export type Writer = (file: CutFile, layout: Layout, options: WriteOptions) => Written | Promise<Written>;

interface Details {
  /** Without their dots. Downloads get the first. */
  readonly extensions?: readonly string[];
  readonly contentType: string;
  /** Those that the download menu offers. Each must change what is written. */
  readonly options: readonly (keyof WriteOptions)[];
  /** To load the writer and place its labels, on a modest machine. `--time` keeps this back. */
  readonly startSeconds: number;
}

/** A cut file goes to a machine, and can be split by sheet. A report is for people, and stays whole. */
export interface SheetFormat extends Details {
  readonly kind: 'cut file' | 'report';
  readonly label: string;
  load(): Promise<Writer>;
}

/** The layout's own document, for which no part is drawn. */
interface LayoutFormat extends Details {
  readonly kind: 'layout';
  readonly label: string;
  load(): Promise<(layout: Layout) => Uint8Array>;
}

export type Format = SheetFormat | LayoutFormat;

const USUAL: Details = { contentType: 'application/octet-stream', options: [], startSeconds: 0.08 };

export function report(label: string, load: SheetFormat['load'], details?: Partial<Details>): SheetFormat {
  return { kind: 'report', label, load, ...USUAL, ...details };
}

/** The writer is called for each sheet if `perSheet` asks, so every cut file has that option. */
export function cutFile(label: string, load: SheetFormat['load'], details?: Partial<Details>): SheetFormat {
  return {
    kind: 'cut file',
    label,
    load,
    ...USUAL,
    ...details,
    options: ['perSheet', ...(details?.options ?? [])],
  };
}
