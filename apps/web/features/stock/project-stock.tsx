'use client';
import { MAX_COPIES } from '@offcut/model';
import { ArrowRight, Layers } from 'lucide-react';
import { useState } from 'react';
import { count } from '../../format/numbers.ts';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { Page, Section } from '../../ui/page.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { MaterialQuestions } from '../materials/material-questions.tsx';
import type { Part } from '../parts/operations.ts';
import { StepBar } from '../parts/step-bar.tsx';
import { useContents } from '../parts/use-contents.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject, useProjectHead } from '../shell/project.tsx';
import { AddStock } from './add-stock.tsx';
import { isUsedUp } from './describe.ts';
import { MaterialSupply } from './material-supply.tsx';
import type { StockItem } from './operations.ts';
import { PriceMixNotice } from './price-mix-notice.tsx';
import { Shelf } from './shelf.tsx';
import { StockAdvice } from './stock-advice.tsx';
import { StockCard } from './stock-card.tsx';
import { useLibrary } from './use-library.ts';
import { useStockChoice } from './use-stock-choice.ts';
import { UsualSizes } from './usual-sizes.tsx';

const BY_MATERIAL =
  'Lines with a material are cut from that material’s stock: all of it, unless you tick some. Lines without one are cut from what you tick.';

function Picker({ library, parts }: { library: readonly StockItem[]; parts: readonly Part[] }) {
  const { id, paths } = useProject();
  const { viewerCanEdit } = useOrganization();
  const { margin } = useProjectHead().head.settings;
  const materialIds = new Set(parts.flatMap(({ materialId }) => materialId ?? []));
  const { isOrder } = useProjectHead().head;
  const byMaterial = materialIds.size > 0;
  const suits = ({ materialId }: StockItem): boolean =>
    !byMaterial || !materialId || materialIds.has(materialId);
  const { limits, add, remove, limit } = useStockChoice();
  const picked = library.flatMap((item) =>
    limits.has(item.id) ? [{ item, quantity: limits.get(item.id) ?? null }] : [],
  );
  // Cards do not move as they are ticked.
  const [first] = useState(() => new Set(limits.keys()));
  const offered = library
    .filter((item) => limits.has(item.id) || (viewerCanEdit && !isUsedUp(item) && suits(item)))
    .sort((a, b) => Number(first.has(b.id)) - Number(first.has(a.id)));

  function card(item: StockItem) {
    const isChosen = limits.has(item.id);
    const onToggle = (): unknown => (isChosen ? remove(item) : add([item], byMaterial));
    return (
      <StockCard key={item.id} item={item} choice={viewerCanEdit ? { isChosen, onToggle } : undefined}>
        {isChosen && item.quantity !== 1 && (item.kind !== 'ROLL' || item.length) && (
          <NumberField
            className="mt-3"
            label="Use at most"
            placeholder="As many as needed"
            disabled={!viewerCanEdit}
            integer
            min={1}
            max={MAX_COPIES}
            value={limits.get(item.id) ?? null}
            onCommit={(quantity, was) => limit(item, quantity, was)}
          />
        )}
      </StockCard>
    );
  }

  const help =
    library.length > 0
      ? 'Tick all that may be used, and Offcut finds the cheapest mix. A roll is used alone.'
      : 'Take a usual size, or add your own. It is kept for your next projects.';
  return (
    <Section
      title="What will you cut from?"
      description={byMaterial ? BY_MATERIAL : viewerCanEdit && help}
      actions={viewerCanEdit && (byMaterial ? <AddStock /> : <AddStock projectId={id} onImported={add} />)}
    >
      <MaterialQuestions only={materialIds} />
      {byMaterial && <MaterialSupply {...{ parts, library, picked, margin }} />}
      {offered.length > 0 && <Shelf items={offered}>{card}</Shelf>}
      {offered.length === 0 && !viewerCanEdit && !byMaterial && (
        <EmptyState icon={Layers} title="No stock is chosen yet" />
      )}
      {!byMaterial && <StockAdvice picked={picked} parts={parts} margin={margin} />}
      {!byMaterial && <PriceMixNotice items={picked.map(({ item }) => item)} />}
      {viewerCanEdit && !byMaterial && (
        <div className="my-3">
          <h3 className="mb-3 font-semibold">Usual sizes</h3>
          <UsualSizes library={library} projectId={id} />
        </div>
      )}
      <StepBar
        summary={
          byMaterial
            ? count(materialIds.size, 'material')
            : picked.length === 1
              ? picked[0].item.name
              : picked.length > 0
                ? `${count(picked.length, 'item')} of stock`
                : 'No stock chosen'
        }
      >
        {byMaterial || isOrder ? (
          <ButtonLink variant="primary" href={paths.order}>
            Go to the order
            <ArrowRight />
          </ButtonLink>
        ) : picked.length > 0 ? (
          <ButtonLink variant="primary" href={paths.nest}>
            Set up the nest
            <ArrowRight />
          </ButtonLink>
        ) : (
          <Button variant="primary" disabled>
            Set up the nest
            <ArrowRight />
          </Button>
        )}
      </StepBar>
    </Section>
  );
}

/** A project's second step: the stock that its runs may use. */
export function ProjectStock() {
  const contents = useContents();
  return (
    <Page>
      <Loaded query={useLibrary()}>
        {(library) => (
          <Loaded query={contents}>
            {({ project }) => <Picker library={library} parts={project?.parts ?? []} />}
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}
