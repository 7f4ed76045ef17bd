import { Plus, Upload } from 'lucide-react';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/states.tsx';
import type { NewProject } from './new-project.ts';

export function FirstProject({ project: { create, isBusy } }: { project: NewProject }) {
  const action = (
    <Button variant="primary" icon={Plus} busy={isBusy} onClick={() => create()}>
      New project
    </Button>
  );
  return (
    <EmptyState icon={Upload} title="Start your first order" className="min-h-80 bg-surface" action={action}>
      A project holds the drawings of an order, its stock and its layouts.
    </EmptyState>
  );
}
