'use client';
import { useState } from 'react';
import type { DrawingUnit } from '../../api/generated/graphql.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useSave } from '../saving/use-edit.ts';
import { useProject } from '../shell/project.tsx';
import { inUnit, type ProjectFile, unitRead } from './findings.ts';
import { REREAD } from './operations.ts';
import { DRAWING_UNITS } from './units.ts';

/** Settles at once all the files that declare no unit, since they mostly come from one program. */
export function UnitQuestion({ files }: { files: readonly ProjectFile[] }) {
  const projectId = useProject().id;
  const reread = useSave(REREAD);
  const [choice, setChoice] = useState<DrawingUnit>();
  const isDismissed = ({ warnings }: ProjectFile): boolean =>
    warnings.some(({ code, isDismissed }) => code === 'unit-assumed' && isDismissed);
  const unsure = files.filter((file) => file.unitAssumed && unitRead(file) === 'MM' && !isDismissed(file));
  if (unsure.length < 2 && !choice) return null;

  async function settle(unit: DrawingUnit): Promise<void> {
    setChoice(unit);
    await reread({
      projectId,
      drawings: unsure.map((file) => ({ drawingId: file.id, ...inUnit(file, unit) })),
    });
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
