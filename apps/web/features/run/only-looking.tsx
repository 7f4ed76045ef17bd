import { Eye } from 'lucide-react';
import { ButtonLink } from '../../ui/button.tsx';
import { Page } from '../../ui/page.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { useProject } from '../shell/project.tsx';

/** In place of a page that only changes things. */
export function OnlyLooking({ cannot }: { cannot: string }) {
  const { paths } = useProject();
  return (
    <Page>
      <EmptyState
        icon={Eye}
        title={`Your role cannot ${cannot}`}
        action={<ButtonLink href={paths.runs}>See the runs</ButtonLink>}
      >
        You can watch every run, and download its files. An admin of your team can change your role.
      </EmptyState>
    </Page>
  );
}
