// The readings between which a warning lets the user choose. They are worked out only when someone looks.
import { InputError } from '@offcut/model';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { type Choice, confirmationOf } from './answers.ts';
import { sourceOf } from './drawing-file.ts';
import type { Picture } from './picture.task.ts';
import { drawingOptions, fewAtOnce, type Source } from './read-source.ts';
import { optionsAfter } from './reread-drawing.ts';
import { keyOfWarning, warningsOf } from './stored-warnings.ts';
import { refusalOf } from './wording.ts';

const MOST_CHOICES = 8;
const NOTHING = { partCount: 0, copyCount: 0, holeCount: 0, area: 0, operations: [], parts: [] };

export interface PicturedReading extends Picture {
  readonly label: string;
  readonly isCurrent: boolean;
  readonly options?: Choice['options'];
}

export async function pictureOf({ run }: Tenant, source: Source): Promise<Picture> {
  try {
    return await run(source.name, 'pictureDrawing', source.bytes, source.name, drawingOptions(source));
  } catch (error) {
    if (error instanceof InputError) return { ...NOTHING, refusal: refusalOf(error) };
    throw error;
  }
}

/** The current one comes first. There are none if the drawing has no such warning, or that has no choices. */
export async function readingsOf(
  tenant: Tenant,
  row: Rows['drawing'],
  key: string,
): Promise<PicturedReading[]> {
  const warning = warningsOf(row).find((each) => keyOfWarning(each) === key);
  if (!warning?.choices) return [];
  const source = await sourceOf(tenant, row);
  const current = { label: 'As it is read now', ...confirmationOf(warning), isCurrent: true };
  return fewAtOnce([
    async () => ({ ...current, ...(await pictureOf(tenant, source)) }),
    ...warning.choices.slice(0, MOST_CHOICES).map(({ label, options }) => async () => ({
      ...{ label, options, isCurrent: false },
      ...(await pictureOf(tenant, { ...source, options: optionsAfter(row, options) })),
    })),
  ]);
}
