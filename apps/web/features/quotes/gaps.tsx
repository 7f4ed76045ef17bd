import { groupBy, partition } from 'es-toolkit';
import { useState } from 'react';
import type { QuoteViewFragment } from '../../api/generated/graphql.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { materialText } from '../materials/describe.ts';
import { MaterialDialog } from '../materials/material-dialog.tsx';
import { useMaterials } from '../materials/use-materials.ts';
import { MaterialWarnings } from '../order/material-warnings.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';

type Gap = QuoteViewFragment['gaps'][number];

const ADVICE: Record<string, string> = {
  price: 'Some lines are not priced. Give these materials, or stock that holds their parts, a price:',
  speed: 'Machine time is not known, so lines are not priced. Give these materials a cutting speed:',
  weight:
    'Scrap is not credited, since its weight is not known. Give these materials a thickness and a density:',
};

const kindOf = ({ warning }: Gap): string => Object(warning.parameters).kind;

function Mend({ gap, onMend }: { gap: Gap; onMend(id: string): void }) {
  const { paths } = useProject();
  const { material } = gap;
  const format = useFormat();
  const name = material ? materialText(material, format) : 'Lines without a material';
  if (!useOrganization().viewerCanEdit) return <span className="mr-2 font-medium">{name}</span>;
  if (!material)
    return (
      <ButtonLink size="sm" href={kindOf(gap) === 'price' ? paths.stock : paths.parts}>
        {name}
      </ButtonLink>
    );
  return (
    <Button size="sm" onClick={() => onMend(material.id)}>
      <span className="sr-only">Edit </span>
      {name}
    </Button>
  );
}

/** What a quote lacks, in one notice for each kind. That a material has no stock is said where it is to be nested. */
export function Gaps({ gaps }: { gaps: readonly Gap[] }) {
  const [mendedId, setMendedId] = useState<string>();
  const mended = useMaterials().data?.find(({ id }) => id === mendedId);
  const [usual, others] = partition(
    gaps.filter(({ isOfNoStock }) => !isOfNoStock),
    ({ warning }) => warning.code === 'quote-gap',
  );
  return (
    <>
      {Object.entries(groupBy(usual, kindOf)).map(([kind, own]) => (
        <Notice key={kind} tone="warn">
          <p>{ADVICE[kind]}</p>
          <div className="mt-2 flex flex-wrap gap-2">
            {own.map((gap) => (
              <Mend key={gap.warning.message} gap={gap} onMend={setMendedId} />
            ))}
          </div>
        </Notice>
      ))}
      <MaterialWarnings warnings={others.map(({ warning }) => warning)} />
      {mended && <MaterialDialog material={mended} onClose={() => setMendedId(undefined)} />}
    </>
  );
}
