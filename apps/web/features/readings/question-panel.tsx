'use client';
import { worded } from '@offcut/model/warnings';
import { ArrowRight } from 'lucide-react';
import { useId, useState } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { pageVoice } from '../../format/voice.ts';
import { Button } from '../../ui/button.tsx';
import { toast } from '../../ui/toast.tsx';
import { asWarning, type ProjectFile, titleOfWarning } from '../drawings/findings.ts';
import { Choices } from './choices.tsx';

/** A project's open questions, one at a time, so that only one drawing is read again for its pictures. */
export function QuestionPanel({
  files,
  onOpen,
}: {
  files: readonly ProjectFile[];
  onOpen(id: string): void;
}) {
  const format = useFormat();
  const heading = useId();
  const [skipped, setSkipped] = useState(0);
  const all = files.flatMap((file) =>
    file.questions.flatMap(({ key }) =>
      file.warnings.filter((each) => each.key === key).map((warning) => ({ file, warning })),
    ),
  );
  if (all.length === 0) return null;
  const at = skipped < all.length ? skipped : 0;
  const { file, warning } = all[at];
  const change = { label: 'Change', run: () => onOpen(file.id) };
  return (
    <section
      aria-labelledby={heading}
      className="flex flex-col gap-2.5 rounded-lg border border-warn/20 bg-warn-soft p-3.5"
    >
      <div className="flex flex-wrap items-start gap-x-4 gap-y-2">
        <div className="wrap-anywhere min-w-0 grow basis-56">
          <h3 id={heading} className="font-semibold">
            {file.name}: {titleOfWarning(warning)}
          </h3>
          <p>{worded(asWarning(warning), pageVoice(format, file.name))} Pick the picture that is right.</p>
        </div>
        <div className="flex flex-wrap gap-2">
          <Button size="sm" onClick={() => onOpen(file.id)}>
            See the drawing
          </Button>
          {all.length > 1 && (
            <Button size="sm" icon={ArrowRight} onClick={() => setSkipped(at + 1)}>
              Question {at + 1} of {all.length}
            </Button>
          )}
        </div>
      </div>
      <Choices
        key={file.id}
        file={file}
        warningKey={warning.key}
        onSaved={({ label }) => toast(`${file.name}: ${label}`, { action: change })}
      />
    </section>
  );
}
