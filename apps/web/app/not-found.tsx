import { DeadEnd } from '../features/shell/dead-end.tsx';
import { paths } from '../features/shell/paths.ts';
import { ButtonLink } from '../ui/button.tsx';

export const metadata = { title: 'Not found' };

export default function NotFound() {
  const actions = (
    <>
      <ButtonLink href={paths.app} variant="primary">
        Go to your projects
      </ButtonLink>
      <ButtonLink href="/">Home</ButtonLink>
    </>
  );
  return (
    <DeadEnd title="There is no such page" actions={actions}>
      The address may be mistyped, or a piece of it was cut off.
    </DeadEnd>
  );
}
