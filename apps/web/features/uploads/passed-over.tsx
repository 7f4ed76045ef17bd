'use client';
import { graphql } from '../../api/generated/index.ts';
import { count } from '../../format/numbers.ts';
import { Button } from '../../ui/button.tsx';
import { MessageList } from '../../ui/message-list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useDrawingUpload } from '../drawings/drawing-upload.tsx';
import { useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { FileButton } from './file-button.tsx';

const DISMISS = graphql(`
  mutation PassedOverDismiss($input: PassedOverDismissInput!) { passedOverDismiss(input: $input) { userErrors { ...EditError } } }
`);

/** The files that were taken for paperwork, until they are added or dismissed. */
export function PassedOver({ names }: { names: readonly string[] }) {
  const projectId = useProject().id;
  const { viewerCanEdit } = useOrganization();
  const upload = useDrawingUpload();
  const dismiss = useSave(DISMISS);
  if (names.length === 0) return null;
  const isOne = names.length === 1;
  const actions = viewerCanEdit && (
    <>
      <FileButton size="sm" onFiles={upload.add}>
        {isOne ? 'Choose it again' : 'Choose them again'}
      </FileButton>
      <Button size="sm" onClick={() => dismiss({ projectId, names: [...names] })}>
        Nothing to cut in {isOne ? 'it' : 'them'}
      </Button>
    </>
  );
  return (
    <Notice
      tone="warn"
      title={`${isOne ? `${names[0]} was` : `${count(names.length, 'file')} were`} left out`}
      action={actions}
    >
      A PDF or a backup that comes with other drawings is taken for paperwork. If it has parts, add it by
      itself.
      {!isOne && <MessageList items={names.map((message) => ({ message }))} />}
    </Notice>
  );
}
