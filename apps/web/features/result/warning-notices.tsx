import type { Warning } from '@offcut/model';
import { worded } from '@offcut/model/warnings';
import type { ReactNode } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { pageVoice } from '../../format/voice.ts';
import { Notice } from '../../ui/notice.tsx';

/** What a layout or one of its files warns of. The last one has the `action`. */
export function WarningNotices({ warnings, action }: { warnings: readonly Warning[]; action?: ReactNode }) {
  const voice = pageVoice(useFormat());
  return warnings.map((warning) => (
    <Notice key={warning.message} tone="warn" action={warning === warnings.at(-1) && action}>
      {worded(warning, voice)}
    </Notice>
  ));
}
