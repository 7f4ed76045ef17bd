import { useState } from 'react';
import type { QuoteViewFragment } from '../../api/generated/graphql.ts';
import { count } from '../../format/numbers.ts';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { MaterialDialog } from '../materials/material-dialog.tsx';
import { useMaterials } from '../materials/use-materials.ts';
import { MaterialWarnings } from '../order/material-warnings.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';

const MOST_SHOWN = 4;

/** What a quote lacks, each with the way to mend it. */
export function Gaps({ gaps }: { gaps: QuoteViewFragment['gaps'] }) {
  const { paths } = useProject();
  const { viewerCanEdit } = useOrganization();
  const [mendedId, setMendedId] = useState<string>();
  const mended = useMaterials().data?.find(({ id }) => id === mendedId);
  function mend({ material, warning }: (typeof gaps)[number]) {
    if (material)
      return (
        <Button size="sm" onClick={() => setMendedId(material.id)}>
          Edit the material
        </Button>
      );
    const isOfPrice = Object(warning.parameters).kind === 'price';
    return (
      <ButtonLink size="sm" href={isOfPrice ? paths.stock : paths.parts}>
        {isOfPrice ? 'Give the stock a price' : 'Give the parts a material'}
      </ButtonLink>
    );
  }
  return (
    <>
      {gaps.slice(0, MOST_SHOWN).map((gap) => (
        <MaterialWarnings
          material={gap.material}
          key={gap.warning.message}
          warnings={[gap.warning]}
          action={viewerCanEdit && mend(gap)}
        />
      ))}
      {gaps.length > MOST_SHOWN && (
        <p className="text-muted">
          {count(gaps.length - MOST_SHOWN, 'more gap follows', 'more gaps follow')}.
        </p>
      )}
      {mended && <MaterialDialog material={mended} onClose={() => setMendedId(undefined)} />}
    </>
  );
}
