'use client';
import type { ReactNode } from 'react';
import { count } from '../../format/numbers.ts';
import { Button } from '../../ui/button.tsx';
import { classes } from '../../ui/classes.ts';
import { Checkbox, SelectField } from '../../ui/field.tsx';
import { MessageList } from '../../ui/message-list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Table } from '../../ui/table.tsx';
import type { ListTable, Preview } from './operations.ts';
import type { Mapping } from './use-mapping.ts';

function Columns({ preview, mapping: { answers, setAnswers, openIn } }: Props) {
  const { columns, meanings } = preview;
  const open = openIn(preview);
  return (
    <Table label="Columns" className="shrink-0">
      <tbody>
        {columns.map(({ header, meaning, cells }, at) => (
          <tr
            // biome-ignore lint/suspicious/noArrayIndexKey: two columns may have one header
            key={at}
            className={classes('*:py-1.5 first:border-t-0', open.includes(header) && 'bg-warn-soft')}
          >
            <th scope="row" className="w-full max-w-0">
              <p className="truncate">{header}</p>
              <p className="truncate font-normal text-muted text-xs">
                {cells.map((cell) => cell || '–').join(' · ')}
              </p>
            </th>
            <td>
              <SelectField
                label={header}
                hideLabel
                className="w-36 sm:w-48"
                value={answers.get(header) ?? meaning ?? ''}
                onChange={({ target }) => setAnswers(new Map([...answers, [header, target.value]]))}
              >
                <option value="" disabled>
                  What is this?
                </option>
                {meanings.map((each) => (
                  <option key={each.meaning} value={each.meaning}>
                    {each.label}
                  </option>
                ))}
              </SelectField>
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

interface Props {
  preview: ListTable;
  mapping: Mapping;
  children?: ReactNode;
}

/** A list's columns with their first cells, and what each is taken for, which can be changed. */
export function ColumnFields({ preview, mapping, children }: Props) {
  const { columns, hasHeader } = preview;
  const { answers, setAnswers, remember, setRemember } = mapping;
  const open = mapping.openIn(preview);
  const ignoreOpen = (): void =>
    setAnswers(new Map([...answers, ...open.map((header) => [header, 'ignore'] as const)]));
  return (
    <>
      {open.length > 0 && (
        <Notice
          tone="warn"
          title={`Say what ${open.map((header) => `“${header}”`).join(', ')} ${open.length > 1 ? 'are' : 'is'}`}
          action={
            <Button size="sm" onClick={ignoreOpen}>
              Ignore {open.length > 1 ? 'them' : 'it'}
            </Button>
          }
        />
      )}
      {columns.length > 0 && <Columns preview={preview} mapping={mapping} />}
      {children}
      {hasHeader && answers.size > 0 && (
        <Checkbox
          label="Remember these columns for the next lists"
          checked={remember}
          onChange={({ target }) => setRemember(target.checked)}
        />
      )}
    </>
  );
}

/** A parts list's columns, and what it then gives. */
export function ColumnMapper({ preview, mapping }: { preview: Preview; mapping: Mapping }) {
  const { hasHeader, lineCount, copyCount, refusal, notes } = preview;
  return (
    <ColumnFields preview={preview} mapping={mapping}>
      {refusal ? (
        <Notice tone="bad">{refusal}</Notice>
      ) : (
        <p role="status">
          <span className="font-medium">
            {count(lineCount, 'line')}, with {count(copyCount, 'piece')} in all.
          </span>
          {!hasHeader && ' It has no header, so check the columns.'}
        </p>
      )}
      {notes.length > 0 && (
        <Notice>
          <MessageList items={notes.map((message) => ({ message }))} />
        </Notice>
      )}
    </ColumnFields>
  );
}
