import type { ReactNode } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { asWarning } from '../drawings/findings.ts';
import { materialText, type Named } from '../materials/describe.ts';
import { WarningNotices } from '../result/warning-notices.tsx';

interface Props {
  readonly material?: Named | null;
  readonly warnings: readonly Parameters<typeof asWarning>[0][];
  readonly action?: ReactNode;
}

/** Warnings about one material, with its thickness in the organization's unit. */
export function MaterialWarnings({ material, warnings, action }: Props) {
  const name = materialText(material, useFormat());
  const named = warnings.map(({ parameters, ...rest }) =>
    asWarning({
      ...rest,
      parameters: parameters && material ? { ...parameters, material: name } : parameters,
    }),
  );
  return <WarningNotices warnings={named} action={action} />;
}
