'use client';
import { Shapes } from 'lucide-react';
import { useState } from 'react';
import { count } from '../../format/numbers.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Page, Section } from '../../ui/page.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { BundleList } from '../bundles/bundle-list.tsx';
import { DrawingDialog } from '../drawings/drawing-dialog.tsx';
import { useDrawingUpload } from '../drawings/drawing-upload.tsx';
import { FileList, urgencyOf } from '../drawings/file-list.tsx';
import { UnitQuestion } from '../drawings/unit-question.tsx';
import { ListQuestions } from '../lists/list-questions.tsx';
import { PasteDialog } from '../lists/paste-dialog.tsx';
import { usePastedTable } from '../lists/use-pasted-table.ts';
import { useFirstFiles } from '../projects/new-project.ts';
import { OfferPanel } from '../readings/offer-panel.tsx';
import { QuestionPanel } from '../readings/question-panel.tsx';
import { useOffers } from '../readings/use-offers.ts';
import { RevisionNotice } from '../revisions/revision-notice.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { DropAnywhere } from '../uploads/drop-anywhere.tsx';
import { UploadStatus } from '../uploads/upload-status.tsx';
import { AddParts, FirstFiles } from './first-files.tsx';
import type { MaterialNames } from './line-values.ts';
import { useMaterialNames } from './material-names.tsx';
import { OrderGaps } from './order-gaps.tsx';
import { PartsSection } from './parts-section.tsx';
import { NewPartDialog } from './shape-dialogs.tsx';
import { type Contents, useContents } from './use-contents.ts';

function Workbench({ contents, materials }: { contents: Contents; materials: MaterialNames }) {
  const { files, parts, bundles, unbundled, hasCounts } = contents;
  const { viewerCanEdit } = useOrganization();
  const upload = useDrawingUpload();
  useFirstFiles(upload.add);
  const offered = useOffers(files);
  const [openId, setOpenId] = useState<string>();
  const [isDrawing, setDrawing] = useState(false);
  const [pasted, setPasted] = useState<string>();
  usePastedTable(viewerCanEdit, setPasted);
  const refused = new Set(
    contents.shortfalls.flatMap(({ kind, drawingId }) => (kind === 'LIST_REFUSED' ? [drawingId] : [])),
  );
  const adding = { onFiles: upload.add, onPaste: () => setPasted(''), onDraw: () => setDrawing(true) };

  const partCounts = new Map<string, number>();
  for (const { drawingId } of parts)
    if (drawingId) partCounts.set(drawingId, (partCounts.get(drawingId) ?? 0) + 1);
  const open = files.find(({ id }) => id === openId);
  const doubtful = files.filter(urgencyOf);
  const others = doubtful.filter((file) => file !== open);
  const next = others.find((file) => open && files.indexOf(file) > files.indexOf(open)) ?? others[0];
  const state =
    doubtful.length > 0
      ? `${count(doubtful.length, 'file')} to check. Open one to see where, and fix it.`
      : undefined;

  return (
    <>
      {files.length + parts.length > 0 ? (
        <Section
          title="Files"
          description={state ?? (viewerCanEdit && 'Drop more anywhere on this page.')}
          actions={viewerCanEdit && <AddParts {...adding} />}
        >
          <UploadStatus upload={upload} />
          <OrderGaps contents={contents} />
          {viewerCanEdit && !open && <ListQuestions files={files} refused={refused} />}
          <RevisionNotice files={files} />
          {viewerCanEdit && !upload.progress && <UnitQuestion files={files} />}
          {viewerCanEdit && !upload.progress && !open && <QuestionPanel files={files} onOpen={setOpenId} />}
          {/* Where it moves up into the place of the last question, it starts afresh, as unseen. */}
          {!open && (
            <OfferPanel key={String(files.some(({ questions }) => questions.length > 0))} offered={offered} />
          )}
          {files.length > 0 && <FileList files={files} partCounts={partCounts} onOpen={setOpenId} />}
        </Section>
      ) : viewerCanEdit ? (
        <div className="flex flex-col gap-3">
          <UploadStatus upload={upload} />
          <OrderGaps contents={contents} />
          <FirstFiles {...adding} />
        </div>
      ) : (
        <EmptyState icon={Shapes} title="No parts yet">
          They appear here when a teammate adds drawings.
        </EmptyState>
      )}
      {bundles.length > 0 && <BundleList bundles={bundles} parts={parts} />}
      {parts.length > 0 && (
        <PartsSection
          {...{ parts, files, bundles, unbundled, hasCounts, materials }}
          onOpenFile={setOpenId}
        />
      )}
      {viewerCanEdit && <DropAnywhere title="Drop to add to this project" onFiles={upload.add} />}
      {open && (
        <DrawingDialog
          key={open.id}
          file={open}
          isOffered={offered.includes(open)}
          onNext={next && (() => setOpenId(next.id))}
          onClose={() => setOpenId(undefined)}
        />
      )}
      {pasted !== undefined && <PasteDialog pasted={pasted} onClose={() => setPasted(undefined)} />}
      {isDrawing && <NewPartDialog onClose={() => setDrawing(false)} />}
    </>
  );
}

/** A project's first step: its files and the parts in them. */
export function ProjectParts() {
  const materials = useMaterialNames();
  return (
    <Page>
      <Loaded query={useContents()}>
        {({ project }) => project && <Workbench contents={project} materials={materials} />}
      </Loaded>
    </Page>
  );
}
