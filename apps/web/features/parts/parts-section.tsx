'use client';
import { ArrowRight, Search, Shirt, SlidersHorizontal, Trash2, X } from 'lucide-react';
import { useCallback, useMemo, useState } from 'react';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button, ButtonLink, IconButton } from '../../ui/button.tsx';
import { Section } from '../../ui/page.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { BundleDialog } from '../bundles/bundle-dialog.tsx';
import type { Bundle } from '../bundles/operations.ts';
import type { ProjectFile } from '../drawings/findings.ts';
import { MaterialQuestions } from '../materials/material-questions.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { useProject, useProjectHead } from '../shell/project.tsx';
import { type PartTask, type View, WIDE } from './cells.ts';
import { isLine, type MaterialNames } from './line-values.ts';
import { ListingTools } from './listing-tools.tsx';
import type { Part } from './operations.ts';
import { PartsTable } from './parts-table.tsx';
import { RepeatDialog } from './repeat-dialog.tsx';
import { DeleteDialog, RulesDialog } from './rules-dialogs.tsx';
import { NewPartDialog, ReshapeDialog } from './shape-dialogs.tsx';
import { StepBar } from './step-bar.tsx';
import { useChoice } from './use-choice.ts';
import { useListing } from './use-listing.ts';

const WORDS_ON_A_PHONE = 'max-sm:[&>svg]:hidden';

const VIEWS = [
  { value: 'line', label: 'Material and customer' },
  { value: 'rules', label: 'Rules' },
] as const;

export function PartsSection({
  parts,
  files,
  bundles,
  unbundled,
  hasCounts,
  materials,
  onOpenFile,
}: {
  parts: readonly Part[];
  files: readonly ProjectFile[];
  bundles: readonly Bundle[];
  unbundled: readonly Bundle[];
  hasCounts: boolean;
  materials: MaterialNames;
  onOpenFile(id: string): void;
}) {
  const format = useFormat();
  const { paths } = useProject();
  const hasSeveralMaterials = useProjectHead().head.materialCount > 1;
  const { viewerCanEdit } = useOrganization();
  const [chosenView, setView] = useState<View>('line');
  const [task, setTask] = useState<{ name: PartTask | 'bundle'; parts: readonly Part[] }>();
  const listing = useListing(parts, materials, files);
  const { listed, shared } = listing;
  const hasLines = materials.size > 0 || parts.some(isLine);
  const view = hasLines ? chosenView : 'rules';
  const slots = useMemo(() => new Map(parts.map(({ id }, index) => [id, index])), [parts]);
  const choice = useChoice(listed);
  const onTask = useCallback(
    (name: PartTask, part: Part) =>
      name === 'file' && part.drawingId ? onOpenFile(part.drawingId) : setTask({ name, parts: [part] }),
    [onOpenFile],
  );
  const forChosen = (name: PartTask | 'bundle') => () => setTask({ name, parts: choice.parts });
  const onClose = (): void => setTask(undefined);
  const total = (read: (part: Part) => number): number =>
    parts.reduce((sum, part) => sum + (part.filler ? 0 : part.quantity * read(part)), 0);

  const tools = (
    <>
      <ListingTools listing={listing} materials={materials} isLong={parts.length > 5} />
      {hasLines && (
        <Segmented label="Columns" className={WIDE} options={VIEWS} value={view} onChange={setView} />
      )}
    </>
  );
  const keys = viewerCanEdit && parts.length > 1 && (
    <span className="pointer-coarse:hidden max-sm:hidden">
      Enter or ↓ moves down, and Ctrl+D copies the cell above first. Paste a column of quantities.
    </span>
  );

  return (
    <Section
      title="Parts"
      description={keys}
      actions={(hasLines || parts.length > 5 || listing.filter.search !== '') && tools}
    >
      {hasLines && <MaterialQuestions only={listing.materialIds} />}
      {listed.length > 0 ? (
        <PartsTable parts={listed} {...{ slots, shared, view, materials, hasCounts, choice, onTask }} />
      ) : (
        <EmptyState
          icon={Search}
          title="No part matches"
          action={<Button onClick={listing.clear}>Clear the search</Button>}
        />
      )}
      {choice.parts.length > 0 ? (
        <StepBar summary={`${count(choice.parts.length, 'part')} chosen`}>
          <Button icon={SlidersHorizontal} className={WORDS_ON_A_PHONE} onClick={forChosen('settings')}>
            Edit
          </Button>
          <Button icon={Shirt} className={WORDS_ON_A_PHONE} onClick={forChosen('bundle')}>
            Bundle
          </Button>
          <Button icon={Trash2} className={WORDS_ON_A_PHONE} variant="danger" onClick={forChosen('delete')}>
            Delete
          </Button>
          <IconButton label="Choose none" icon={X} onClick={() => choice.setAll(false)} />
        </StepBar>
      ) : (
        <StepBar
          summary={`${count(
            total(() => 1),
            'piece',
          )} to cut`}
          detail={`${count(parts.length, 'part')} · ${format.area(total(({ area }) => area))}`}
        >
          <ButtonLink variant="primary" href={hasSeveralMaterials ? paths.order : paths.stock}>
            {hasSeveralMaterials ? 'Go to the order' : viewerCanEdit ? 'Choose stock' : 'See the stock'}
            <ArrowRight />
          </ButtonLink>
        </StepBar>
      )}
      {task?.name === 'settings' && <RulesDialog parts={task.parts} isOrder={hasLines} onClose={onClose} />}
      {task?.name === 'delete' && <DeleteDialog parts={task.parts} onClose={onClose} />}
      {task?.name === 'bundle' && (
        <BundleDialog parts={task.parts} bundles={bundles} unbundled={unbundled} onClose={onClose} />
      )}
      {task?.name === 'repeat' && <RepeatDialog part={task.parts[0]} onClose={onClose} />}
      {task?.name === 'shape' && <ReshapeDialog part={task.parts[0]} onClose={onClose} />}
      {task?.name === 'duplicate' && <NewPartDialog like={task.parts[0]} onClose={onClose} />}
    </Section>
  );
}
