'use client';
import { RotateCw } from 'lucide-react';
import { DeadEnd } from '../features/shell/dead-end.tsx';
import { Button } from '../ui/button.tsx';

export default function Failure({ error }: { error: Error & { digest?: string } }) {
  // Loading afresh also mends a page whose scripts an upgrade has replaced.
  const reload = (
    <Button variant="primary" icon={RotateCw} onClick={() => location.reload()}>
      Load the page again
    </Button>
  );
  return (
    <DeadEnd title="This page broke" actions={reload}>
      What you have saved is safe, and your runs carry on.
      {error.digest && ` If it happens again, give the operator this reference: ${error.digest}.`}
    </DeadEnd>
  );
}
