import { Plus, Upload } from 'lucide-react';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { FileButton } from '../uploads/file-button.tsx';
import type { NewProject } from './new-project.ts';

export function FirstProject({ project: { create, isBusy } }: { project: NewProject }) {
  const actions = (
    <>
      <FileButton variant="primary" icon={Upload} busy={isBusy} onFiles={create}>
        Choose files
      </FileButton>
      <Button icon={Plus} disabled={isBusy} onClick={() => create()}>
        New project
      </Button>
    </>
  );
  return (
    <EmptyState
      icon={Upload}
      title="Drop the drawings of your first order here"
      className="min-h-80 bg-surface"
      action={actions}
    >
      DXF, DWG, SVG, PDF, AI and LightBurn files, a folder or a ZIP, with a parts list if you have one. Or
      start a new project and draw the parts.
    </EmptyState>
  );
}
