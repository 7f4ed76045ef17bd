'use client';
import { CircleAlert, CircleCheck, FileSpreadsheet, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { count } from '../../format/numbers.ts';
import { Button } from '../../ui/button.tsx';
import { classes } from '../../ui/classes.ts';
import { type ProjectFile, problemsOf, titleOfWarning } from './findings.ts';

const SHOWN = 8;

/** 2 for a file that gives nothing, 1 for one with a problem, else 0. */
export const urgencyOf = (file: ProjectFile): number =>
  file.error ? 2 : Math.min(1, problemsOf(file).length);

function statusOf(file: ProjectFile, parts: number) {
  const titles = [...new Set(problemsOf(file).map(titleOfWarning))].join(', ');
  if (file.error)
    return {
      Icon: CircleAlert,
      tone: 'text-bad',
      text:
        file.kind === 'PARTS_LIST' ? 'Needs mending' : titles ? `No parts: ${titles}` : 'Could not be read',
    };
  if (titles) return { Icon: TriangleAlert, tone: 'text-warn', text: titles };
  if (file.kind === 'PARTS_LIST') return { Icon: FileSpreadsheet, tone: 'text-muted', text: 'Parts list' };
  return { Icon: CircleCheck, tone: 'text-muted', text: count(parts, 'part') };
}

interface FileListProps {
  files: readonly ProjectFile[];
  partCounts: ReadonlyMap<string, number>;
  onOpen(id: string): void;
}

/** Files with problems come first. */
export function FileList({ files, partCounts, onOpen }: FileListProps) {
  const [isAll, setAll] = useState(false);
  const sorted = files.toSorted((a, b) => urgencyOf(b) - urgencyOf(a));
  return (
    <>
      <ul aria-label="Files" className="grid gap-2 sm:grid-cols-2 lg:grid-cols-4">
        {sorted.slice(0, isAll ? undefined : SHOWN).map((file) => {
          const { Icon, tone, text } = statusOf(file, partCounts.get(file.id) ?? 0);
          return (
            <li key={file.id} className="min-w-0">
              <button
                type="button"
                title={file.name}
                onClick={() => onOpen(file.id)}
                className="card flex w-full items-center gap-2.5 px-3 py-2 text-left hover:border-edge"
              >
                <Icon className={classes('size-4 shrink-0', Icon === CircleCheck ? 'text-good' : tone)} />
                <span className="min-w-0">
                  <span className="block truncate font-medium">{file.name.replace(/^.*\//, '')}</span>
                  <span className={classes('block truncate text-xs', tone)}>{text}</span>
                </span>
              </button>
            </li>
          );
        })}
      </ul>
      {files.length > SHOWN && (
        <Button size="sm" variant="ghost" className="self-start" onClick={() => setAll(!isAll)}>
          {isAll ? 'Show fewer' : `Show all ${files.length} files`}
        </Button>
      )}
    </>
  );
}
