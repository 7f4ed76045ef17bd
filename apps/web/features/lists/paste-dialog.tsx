'use client';
import { skipToken, useQuery } from '@apollo/client/react';
import { useEffect, useId, useState } from 'react';
import { userErrorOf } from '../../api/errors.ts';
import { count } from '../../format/numbers.ts';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { toast } from '../../ui/toast.tsx';
import { useEdit } from '../saving/use-edit.ts';
import { useProject } from '../shell/project.tsx';
import { ColumnMapper } from './column-mapper.tsx';
import { PASTE_LIST, PASTE_PREVIEW, type Preview } from './operations.ts';
import { suggestColumns } from './suggest-columns.ts';
import { useMapping } from './use-mapping.ts';

/** A text is read once the typing has paused for so long. */
const PAUSE_MS = 300;

function addedText({ lineCount, waitingCount }: Preview): string {
  const added = `Added ${count(lineCount - waitingCount, 'line')}`;
  if (waitingCount === 0) return added;
  const waiting = count(waitingCount, 'line waits for its drawing', 'lines wait for their drawings');
  return `${waitingCount < lineCount ? added : 'Added the list'}. ${waiting}: drop the missing files on this page.`;
}

export function PasteDialog({ pasted, onClose }: { pasted: string; onClose(): void }) {
  const projectId = useProject().id;
  const id = useId();
  const [typed, setTyped] = useState(pasted);
  const [text, setText] = useState(pasted);
  useEffect(() => {
    const timer = setTimeout(setText, PAUSE_MS, typed);
    return () => clearTimeout(timer);
  }, [typed]);
  const mapping = useMapping();
  const { columns, remember } = mapping;
  const variables = { id: projectId, text, columns };
  const query = useQuery(PASTE_PREVIEW, text.trim() ? { variables, fetchPolicy: 'no-cache' } : skipToken);
  const preview = text.trim() ? (query.data ?? query.previousData)?.project?.pastePreview : undefined;
  const isCurrent = typed === text && !query.loading && !query.error;
  if (isCurrent && preview) {
    // Answers about a text that has been replaced go with it.
    const own = [...mapping.answers].filter(([header]) =>
      preview.columns.some((each) => each.header === header),
    );
    const answers = own.length > 0 || preview.hasHeader ? new Map(own) : suggestColumns(preview.columns);
    if (answers.size !== mapping.answers.size) mapping.setAnswers(answers);
  }
  const paste = useEdit(PASTE_LIST);
  async function save(): Promise<void> {
    if (!(await paste.run({ projectId, text, columns, remember }))) return;
    if (preview) toast(addedText(preview));
    onClose();
  }

  return (
    <Dialog
      title="Paste a list"
      description="Copy rows from a spreadsheet: each with a length and a width, a diameter or a drawing's name, and a quantity."
      size="lg"
      onClose={onClose}
    >
      <Form action={paste} onSubmit={save}>
        <label htmlFor={id} className="sr-only">
          Rows
        </label>
        <textarea
          id={id}
          wrap="off"
          spellCheck={false}
          placeholder={'Name\tLength\tWidth\tQuantity\tMaterial\nSide\t720\t560\t2\tOak 18'}
          className="control h-28 shrink-0 py-2 font-mono text-xs [tab-size:12]"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        {query.error && <Notice tone="bad">{userErrorOf(query.error).message}</Notice>}
        {preview && <ColumnMapper preview={preview} mapping={mapping} />}
        <FormActions
          isPinned
          submit="Add these lines"
          busy={paste.busy}
          disabled={!isCurrent || !preview || preview.refusal !== null || mapping.openIn(preview).length > 0}
          onCancel={onClose}
        />
      </Form>
    </Dialog>
  );
}
