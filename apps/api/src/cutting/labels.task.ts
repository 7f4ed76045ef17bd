import { type LabelOptions, type PlacedNest, type Written, writeLabels } from '@offcut/formats';
import { sheetLink } from './sheet-link.ts';

/** Each QR code opens the sheet that its part came from. */
export function writeSheetLabels(
  nest: PlacedNest,
  name: string,
  { origin, layoutId, ...options }: Omit<LabelOptions, 'codeOf'> & { origin: string; layoutId: string },
): Promise<Written> {
  return writeLabels([nest], name, { ...options, codeOf: ({ sheet }) => sheetLink(origin, layoutId, sheet) });
}
