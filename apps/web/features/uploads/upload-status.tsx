import { RotateCw } from 'lucide-react';
import { count } from '../../format/numbers.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { ProgressBar, Spinner } from '../../ui/states.tsx';
import type { Progress, Upload } from './use-upload.ts';

function Running({
  progress: { total, done, sending, sent },
  onStop,
}: {
  progress: Progress;
  onStop(): void;
}) {
  return (
    <div className="card flex items-center gap-3 px-4 py-3">
      <Spinner className="size-4 text-accent" />
      <div className="min-w-0 grow">
        <p role="status" className="mb-1.5 flex justify-between gap-3">
          <span className="font-medium">{sent < 1 ? 'Uploading…' : 'Reading…'}</span>
          <span className="text-muted">
            {done} of {count(total, 'file')} done
          </span>
        </p>
        {/* Sending is the first half of a file's way, and being read the second. */}
        <ProgressBar label="Upload" value={(done + (sending * sent) / 2) / total} />
      </div>
      {done + sending < total && (
        <Button size="sm" onClick={onStop}>
          Stop
        </Button>
      )}
    </div>
  );
}

/** An upload's progress, and what it could not take. */
export function UploadStatus({
  upload: { progress, refusals, unsent, add, stop, dismiss },
}: {
  upload: Upload;
}) {
  const actions = (
    <>
      {unsent.length > 0 && !progress && (
        <Button size="sm" icon={RotateCw} onClick={() => add(unsent)}>
          Send {count(unsent.length, 'file')} again
        </Button>
      )}
      <Button size="sm" onClick={dismiss}>
        Dismiss
      </Button>
    </>
  );
  return (
    <>
      {progress && <Running progress={progress} onStop={stop} />}
      {refusals.length > 0 && (
        <Notice tone="bad" title="Not everything was added" action={actions}>
          <ul>
            {refusals.map((reason) => (
              <li key={reason}>{reason}</li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}
