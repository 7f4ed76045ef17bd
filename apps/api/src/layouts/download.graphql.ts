import type { Context } from '../access/context.ts';
import { DrawingUnit } from '../drawings/drawing.graphql.ts';
import { builder, type Types } from '../graphql/builder.ts';
import { given } from '../input/checks.ts';
import { FileFormat } from './file-formats.graphql.ts';

const DxfVersion = builder.enumType('DxfVersion', {
  values: { R12: { value: 'r12' }, R2000: { value: 'r2000' } },
});

export const downloadArgs = (arg: PothosSchemaTypes.RootFieldBuilder<Types, unknown>['arg']) => ({
  format: arg({ type: FileFormat, required: true }),
  unit: arg({ type: DrawingUnit, description: 'The default is MM.' }),
  dxfVersion: arg({ type: DxfVersion, description: 'The default is R2000.' }),
  perSheet: arg.boolean({ description: 'A ZIP with a cut file for each different sheet.' }),
  commonLine: arg.boolean({ description: 'Cut edges that coincide once.' }),
  labels: arg.boolean({ description: 'Name each part. On by default.' }),
  sheetOutline: arg.boolean({ description: 'Draw the stock and its caption. On by default.' }),
});

export function downloadUrl({ caller }: Context, path: string, options: object): string {
  const entries = Object.entries(given(options)).map(([name, value]): [string, string] => [
    name,
    String(value),
  ]);
  return `${caller.origin}${path}?${new URLSearchParams(entries)}`;
}
