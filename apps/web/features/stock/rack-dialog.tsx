'use client';
import type { Warning } from '@offcut/model';
import { worded } from '@offcut/model/warnings';
import { Upload } from 'lucide-react';
import { useState } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { pageVoice } from '../../format/voice.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog, DialogActions } from '../../ui/dialog.tsx';
import { MessageList } from '../../ui/message-list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { toast } from '../../ui/toast.tsx';
import { ColumnFields } from '../lists/column-mapper.tsx';
import type { ListTable } from '../lists/operations.ts';
import { useMapping } from '../lists/use-mapping.ts';
import { useOrganization } from '../shell/organization.tsx';
import { DropAnywhere } from '../uploads/drop-anywhere.tsx';
import type { PathedFile } from '../uploads/dropped-files.ts';
import { FileButton } from '../uploads/file-button.tsx';
import { postFiles } from '../uploads/post-files.ts';
import { RackChangeList, type RackChanges } from './rack-changes.tsx';
import { useLibrary } from './use-library.ts';

interface Answer {
  readonly files: readonly { readonly warnings: readonly Warning[]; readonly error: string | null }[];
  readonly isApplied: boolean;
  readonly table?: ListTable;
  readonly changes?: RackChanges;
  readonly digest?: string;
}

const PASTED = 'pasted.tsv';
const OVERTAKEN =
  'The stock has changed meanwhile, so nothing was imported yet. This is what the list does now.';

/** Imports a list of the rack, from a file or a spreadsheet's cells, once it has shown what that will do. */
export function RackDialog({ onClose }: { onClose(): void }) {
  const url = `/api/organizations/${useOrganization().id}/rack-uploads`;
  const format = useFormat();
  const library = useLibrary();
  const mapping = useMapping();
  const [isMapping, setMapping] = useState(false);
  const [text, setText] = useState('');
  const [shown, setShown] = useState<Answer & { readonly sent: readonly PathedFile[] }>();
  const [problem, setProblem] = useState<string | null>(null);
  const [isBusy, setBusy] = useState(false);

  /** With the digest of what was shown, it applies that. */
  async function send(
    sent: readonly PathedFile[],
    digest?: string,
    columns = mapping.columns,
  ): Promise<void> {
    setBusy(true);
    setProblem(null);
    try {
      const answer = await postFiles<Answer>(
        `${url}?${digest ? `expect=${digest}` : 'preview=true'}&remember=${mapping.remember}`,
        sent,
        () => {},
        { columns: JSON.stringify(columns) },
      );
      if (answer.isApplied) {
        await library.refetch();
        toast('The list is imported');
        return onClose();
      }
      setShown({ ...answer, sent });
      const isAnswered = (header: string): boolean => columns.some((each) => each.header === header);
      setMapping(
        Boolean(answer.table?.columns.some(({ header, meaning }) => !meaning && !isAnswered(header))),
      );
      setProblem(answer.files[0].error ?? (digest ? OVERTAKEN : null));
    } catch (error) {
      setProblem((error as Error).message);
    }
    setBusy(false);
  }
  /** What was said of another list's columns does not hold for this one. */
  function read(sent: readonly PathedFile[]): Promise<void> {
    mapping.setAnswers(new Map());
    return send(sent, undefined, []);
  }
  function back(): void {
    setShown(undefined);
    setMapping(false);
  }
  const example = format.unit === 'MM' ? 'S235\t3\t3000\t1500\t12\t180' : 'A36\t1/8"\t120\t60\t12\t180';
  const changes = shown?.changes;
  const warnings = shown?.files[0].warnings ?? [];
  const table = shown?.table?.columns.length ? shown.table : undefined;
  const isIdle = changes && changes.items.length + changes.materials.length + mapping.columns.length === 0;
  const columnsButton = table && <Button onClick={() => setMapping(true)}>Columns</Button>;

  return (
    <Dialog
      title="Import the rack"
      description="A row that matches an item corrects its count and price, and any other is added. You see all that first."
      size="lg"
      onClose={onClose}
    >
      {problem && (
        <Notice tone="bad" className="whitespace-pre-line">
          {problem}
        </Notice>
      )}
      {shown && table && isMapping ? (
        <>
          <ColumnFields preview={table} mapping={mapping} />
          <DialogActions>
            <Button onClick={back}>Back</Button>
            <Button
              variant="primary"
              busy={isBusy}
              disabled={mapping.openIn(table).length > 0}
              onClick={() => send(shown.sent)}
            >
              Use these columns
            </Button>
          </DialogActions>
        </>
      ) : changes ? (
        <>
          {warnings.length > 0 && (
            <Notice tone="warn">
              <MessageList
                items={warnings.map((warning) => ({ message: worded(warning, pageVoice(format)) }))}
              />
            </Notice>
          )}
          <RackChangeList {...changes} />
          <DialogActions>
            <Button onClick={back}>Back</Button>
            {columnsButton}
            <Button
              variant="primary"
              busy={isBusy}
              onClick={() => (isIdle ? onClose() : send(shown.sent, shown.digest))}
            >
              {isIdle ? 'Done' : 'Import'}
            </Button>
          </DialogActions>
        </>
      ) : (
        <>
          <label className="flex flex-col gap-1.5 font-medium text-[0.8125rem]">
            Paste the cells, with their headers
            <textarea
              className="control h-48 whitespace-pre py-2 font-mono font-normal [tab-size:12]"
              placeholder={`Material\tThickness\tLength\tWidth\tQuantity\tPrice\n${example}`}
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
          </label>
          <DropAnywhere title="Drop the list" onFiles={read} />
          <DialogActions>
            <FileButton icon={Upload} className="mr-auto" disabled={isBusy} onFiles={read}>
              Choose a CSV or XLSX file
            </FileButton>
            {columnsButton}
            <Button
              variant="primary"
              busy={isBusy}
              disabled={!text.trim() && !isBusy}
              onClick={() => read([{ path: PASTED, file: new File([text], PASTED) }])}
            >
              Read the list
            </Button>
          </DialogActions>
        </>
      )}
    </Dialog>
  );
}
