import type { JobStatus } from '../../api/generated/graphql.ts';
import { Badge } from '../../ui/badge.tsx';
import { Spinner } from '../../ui/states.tsx';

const LOOKS = {
  QUEUED: { tone: 'info', text: 'Waiting' },
  RUNNING: { tone: 'accent', text: 'Nesting' },
  SUCCEEDED: { tone: 'good', text: 'Done' },
  FAILED: { tone: 'bad', text: 'Failed' },
  CANCELED: { tone: 'neutral', text: 'Canceled' },
} as const;

export function JobStatusBadge({ status }: { status: JobStatus }) {
  const { tone, text } = LOOKS[status];
  return (
    <Badge tone={tone}>
      {status === 'RUNNING' && <Spinner />}
      {text}
    </Badge>
  );
}
