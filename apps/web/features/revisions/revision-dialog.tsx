'use client';

import { useQuery } from '@apollo/client/react';
import { worded } from '@offcut/model/warnings';
import type { RevisionReviewQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { useFormat } from '../../format/use-format.tsx';
import { pageVoice } from '../../format/voice.ts';
import { Dialog, DoneButton, FormActions } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { asWarning } from '../drawings/findings.ts';
import { useEdit } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { answerOf, isAsked, RevisedPart } from './revised-part.tsx';

const REVIEW = graphql(`
  query RevisionReview($id: ID!) {
    project(id: $id) {
      id
      revisedDrawings { id name revision { at warnings { code message parameters } changes { ...PartChange } } }
    }
  }
`);

const SETTLE = graphql(`
  mutation RevisionsSettle($input: RevisionsSettleInput!) { revisionsSettle(input: $input) { userErrors { ...EditError } } }
`);

/** Of one file's changes that ask nothing. */
const MOST_SHOWN = 100;

type Revised = NonNullable<RevisionReviewQuery['project']>['revisedDrawings'][number];

function FileChanges({ file: { name, revision } }: { file: Revised }) {
  const format = useFormat();
  const changes = revision?.changes ?? [];
  const plain = changes.filter((change) => !isAsked(change));
  return (
    <section aria-label={name}>
      <h3 className="wrap-anywhere font-semibold">{name}</h3>
      {revision?.warnings.map((warning) => (
        <p key={warning.message} className="wrap-anywhere text-muted text-xs">
          {worded(asWarning(warning), pageVoice(format, name))}
        </p>
      ))}
      <ul className="mt-1.5">
        {[...changes.filter(isAsked), ...plain.slice(0, MOST_SHOWN)].map((change) => (
          <RevisedPart key={change.partId} change={change} all={changes} />
        ))}
      </ul>
      {plain.length > MOST_SHOWN && (
        <p className="text-muted text-xs">And {plain.length - MOST_SHOWN} more.</p>
      )}
    </section>
  );
}

export function RevisionDialog({ onClose }: { onClose(): void }) {
  const projectId = useProject().id;
  const { viewerCanEdit } = useOrganization();
  const query = useQuery(REVIEW, { variables: { id: projectId }, fetchPolicy: 'network-only' });
  const settle = useEdit(SETTLE);
  async function save(files: readonly Revised[], values: Record<string, string>): Promise<void> {
    const revisions = files.map(({ id, revision }) => ({
      drawingId: id,
      at: revision?.at,
      answers: revision?.changes.filter(isAsked).map((change) => answerOf(change, values)),
    }));
    if (await settle.run({ projectId, revisions })) onClose();
  }
  const hasQuestions = ({ revision }: Revised): number => Number(revision?.changes.some(isAsked));
  return (
    <Dialog
      title="What has changed"
      description="These changes are in force. A part keeps its quantity and rules, unless a parts list sets them."
      size="lg"
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ project }) => {
          const files = (project?.revisedDrawings ?? []).toSorted(
            (a, b) => hasQuestions(b) - hasQuestions(a),
          );
          return (
            <Form action={settle} onSubmit={(values) => save(files, values)}>
              <fieldset disabled={!viewerCanEdit} className="flex min-w-0 flex-col gap-4">
                {files.map((file) => (
                  <FileChanges key={`${file.id} ${file.revision?.at}`} file={file} />
                ))}
              </fieldset>
              {viewerCanEdit ? (
                <FormActions submit="Accept" cancel="Later" busy={settle.busy} onCancel={onClose} />
              ) : (
                <DoneButton onClick={onClose} />
              )}
            </Form>
          );
        }}
      </Loaded>
    </Dialog>
  );
}
