'use client';
import { useApolloClient } from '@apollo/client/react';
import { useState } from 'react';
import type { DrawingUnit } from '../../api/generated/graphql.ts';
import { useAction } from '../../api/use-action.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { PARTS } from '../parts/operations.ts';
import { inUnit, type ProjectFile, unitRead } from './findings.ts';
import { FILES, REREAD } from './operations.ts';
import { DRAWING_UNITS } from './units.ts';

/** Settles at once all the files that declare no unit, since they mostly come from one program. */
export function UnitQuestion({ files }: { files: readonly ProjectFile[] }) {
  const client = useApolloClient();
  const reading = useAction(REREAD);
  const [choice, setChoice] = useState<DrawingUnit>();
  const unsure = files.filter((file) => file.unitAssumed && unitRead(file) === 'MM');
  if (unsure.length < 2 && !choice) return null;

  async function settle(unit: DrawingUnit): Promise<void> {
    setChoice(unit);
    for (const file of unsure) if (!(await reading.run({ drawingId: file.id, ...inUnit(file, unit) }))) break;
    // Each query shows its own failure.
    await client.refetchQueries({ include: [FILES, PARTS] }).catch(() => {});
    setChoice(undefined);
  }
  const buttons = (['MM', 'INCH', 'CM'] as const).map((unit) => (
    <Button
      key={unit}
      size="sm"
      busy={choice === unit}
      disabled={choice && choice !== unit}
      onClick={() => settle(unit)}
    >
      {DRAWING_UNITS[unit].name}
    </Button>
  ));
  return (
    <Notice
      tone="warn"
      title={choice ? 'Reading the files again…' : `${unsure.length} files do not say their unit`}
      action={buttons}
    >
      They were read in millimetres. Check the sizes below, and choose for all of them.
    </Notice>
  );
}
