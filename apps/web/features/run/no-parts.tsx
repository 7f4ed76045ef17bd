import { Shapes } from 'lucide-react';
import { ButtonLink } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { useProject } from '../shell/project.tsx';

export function NoParts() {
  const { paths } = useProject();
  return (
    <EmptyState
      icon={Shapes}
      title="There is nothing to cut yet"
      action={
        <ButtonLink variant="primary" href={paths.parts}>
          Go to the parts
        </ButtonLink>
      }
    >
      Add drawings to the project, or give a part a quantity.
    </EmptyState>
  );
}
