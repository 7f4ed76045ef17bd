// The readings between which a warning lets the user choose. They are worked out only when someone looks.
import { InputError } from '@offcut/model';
import { toMerged, uniqBy } from 'es-toolkit';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { type Choice, confirmationOf } from './answers.ts';
import { sourceOf } from './drawing-file.ts';
import type { Picture } from './picture.task.ts';
import { drawingOptions, fewAtOnce, type Source } from './read-source.ts';
import { optionsAfter } from './reread-drawing.ts';
import { keyOfWarning, problemsOf, type StoredWarning, warningsOf } from './stored-warnings.ts';
import { refusalOf } from './wording.ts';

const MOST_CHOICES = 8;
const AS_NOW = 'As it is read now';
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

/** The answers that leave the reading as it is. */
function confirmationOfAll(warnings: readonly StoredWarning[]): ReturnType<typeof confirmationOf> {
  const all = warnings.flatMap((warning) => confirmationOf(warning) ?? []);
  if (warnings.length < 2 || all.length === 0) return all[0];
  return { label: AS_NOW, options: all.map(({ options }) => options).reduce(toMerged) };
}

/** The current one comes first. Without a `key`, they are of all open questions. There are none without choices. */
export async function readingsOf(
  tenant: Tenant,
  row: Rows['drawing'],
  key?: string | null,
): Promise<PicturedReading[]> {
  const asked = key ? warningsOf(row).filter((each) => keyOfWarning(each) === key) : problemsOf(row);
  const warnings = asked.filter(({ choices }) => choices);
  if (warnings.length === 0) return [];
  const choices = uniqBy(
    warnings.flatMap((warning) => warning.choices ?? []),
    ({ label }) => label,
  );
  const source = await sourceOf(tenant, row);
  const current = { label: AS_NOW, ...confirmationOfAll(warnings), isCurrent: true };
  return fewAtOnce([
    async () => ({ ...current, ...(await pictureOf(tenant, source)) }),
    ...choices.slice(0, MOST_CHOICES).map(({ label, options }) => async () => ({
      ...{ label, options, isCurrent: false },
      ...(await pictureOf(tenant, { ...source, options: optionsAfter(row, options) })),
    })),
  ]);
}
