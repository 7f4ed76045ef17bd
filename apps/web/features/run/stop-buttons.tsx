import { Square } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { ConfirmDialog } from '../../ui/dialog.tsx';
import { useOrganization } from '../shell/organization.tsx';

interface Props {
  /** A run, or a kind of group. */
  readonly what: string;
  readonly hasLayout: boolean;
  readonly isStopping: boolean;
  /** What discarding loses and costs. */
  readonly children: string;
  onStop(): unknown;
  onDiscard(): unknown;
}

export function StopButtons({ what, hasLayout, isStopping, children, onStop, onDiscard }: Props) {
  const [isAsking, setAsking] = useState(false);
  if (!useOrganization().viewerCanRunJobs) return null;
  return (
    <div className="flex gap-2">
      <Button
        variant="primary"
        icon={Square}
        disabled={!hasLayout}
        busy={isStopping}
        onClick={onStop}
        className="grow"
      >
        Stop and keep
      </Button>
      <Button onClick={() => setAsking(true)}>Discard</Button>
      {isAsking && (
        <ConfirmDialog
          title={`Discard this ${what}?`}
          confirm={`Discard the ${what}`}
          onConfirm={onDiscard}
          onClose={() => setAsking(false)}
        >
          {children}
        </ConfirmDialog>
      )}
    </div>
  );
}
