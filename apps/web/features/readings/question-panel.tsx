'use client';
import { worded } from '@offcut/model/warnings';
import { useId, useState } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { pageVoice } from '../../format/voice.ts';
import { Button } from '../../ui/button.tsx';
import { toast } from '../../ui/toast.tsx';
import { asWarning, type FileWarning, type ProjectFile, titleOfWarning } from '../drawings/findings.ts';
import { Answered } from './answered.tsx';
import { Choices } from './choices.tsx';
import type { Reading } from './reading-card.tsx';

interface Question {
  readonly id: string;
  readonly file: ProjectFile;
  readonly warnings: readonly FileWarning[];
}

/** The doubts of a file without parts are one question: which reading has some. */
function questionsOf(file: ProjectFile): Question[] {
  const open = file.warnings.filter(({ key }) => file.questions.some((each) => each.key === key));
  const sets = file.error && open.length > 1 ? [open] : open.map((warning) => [warning]);
  return sets.map((warnings) => ({ id: `${file.id} ${warnings[0].key}`, file, warnings }));
}

/**
 * A project's open questions, one at a time, so that only one drawing is read again for its pictures. The next comes
 * only when it is asked for, or a second click would answer it unseen.
 */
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
  const [picked, setPicked] = useState<Question & { reading: Reading }>();
  const all = files.flatMap(questionsOf);
  if (all.length === 0) {
    if (picked) setPicked(undefined);
    return null;
  }
  const at = picked ? all.findIndex(({ id }) => id === picked.id) : skipped < all.length ? skipped : 0;
  if (picked && at < 0)
    return (
      <Answered
        name={picked.file.name}
        reading={picked.reading}
        left={all.length}
        onChange={() => onOpen(picked.file.id)}
        onNext={() => setPicked(undefined)}
      />
    );

  const { file, warnings } = all[at];
  const [warning] = warnings;
  const isOne = warnings.length === 1;
  const change = { label: 'Change', run: () => onOpen(file.id) };
  function skip(): void {
    setPicked(undefined);
    setSkipped(at + 1);
  }
  return (
    <section
      aria-labelledby={heading}
      className="flex flex-col gap-2.5 rounded-lg border border-warn/20 bg-warn-soft p-3.5"
    >
      <div className="flex flex-wrap items-start gap-x-4 gap-y-2">
        <div className="wrap-anywhere min-w-0 grow basis-56">
          <h3 id={heading} className="font-semibold">
            {file.name}: {isOne ? titleOfWarning(warning) : 'What is to be cut?'}
          </h3>
          <p>
            {isOne
              ? worded(asWarning(warning), pageVoice(format, file.name))
              : 'As it is read now, it gives no parts.'}{' '}
            Pick the picture that is right.
          </p>
        </div>
        <div className="flex flex-wrap items-center gap-2">
          {all.length > 1 && <span className="text-xs">{all.length} questions open</span>}
          <Button size="sm" onClick={() => onOpen(file.id)}>
            See the drawing
          </Button>
          {all.length > 1 && (
            <Button size="sm" onClick={skip}>
              Skip for now
            </Button>
          )}
        </div>
      </div>
      <Choices
        key={file.id}
        file={file}
        warningKey={warning.key}
        isOfAll={!isOne}
        onPick={(reading) => setPicked({ ...all[at], reading })}
        onSaved={({ label }) => all.length === 1 && toast(`${file.name}: ${label}`, { action: change })}
      />
    </section>
  );
}
