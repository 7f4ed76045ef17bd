import { partition, sumBy } from 'es-toolkit';
import type { PreviewedFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { count, decimal } from '../../format/numbers.ts';
import { type Format, useFormat } from '../../format/use-format.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { Checkbox } from '../../ui/field.tsx';
import { materialText } from '../materials/describe.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { namesOf } from '../stock/describe.ts';
import { AddSheet } from './book-purchase.tsx';
import { MaterialWarnings } from './material-warnings.tsx';

graphql(`
  fragment Previewed on PreviewedMaterial {
    key label { name thickness } lines copies spacing margin runs isStockChosen
    stock { quantity length stockItem { id name isRemnant } }
    warnings { code message parameters }
  }
`);

function stockText({ stock, isStockChosen }: PreviewedFragment, format: Format): string {
  const [remnants, whole] = partition(stock, ({ stockItem }) => stockItem.isRemnant);
  const items = whole.map(({ quantity, length, stockItem }) => {
    const free = length === null ? quantity && decimal(quantity) : format.longLength(length);
    return { name: free ? `${stockItem.name} (${free} free)` : stockItem.name };
  });
  const all = [
    namesOf(items),
    remnants.length > 0 &&
      count(
        sumBy(remnants, ({ quantity }) => quantity ?? 1),
        'remnant',
      ),
  ];
  return `${isStockChosen ? 'Only on what is ticked:' : 'On'} ${all.filter(Boolean).join(' and ')}`;
}

function Mend({ material: { key, label, isStockChosen } }: { material: PreviewedFragment }) {
  const { paths } = useProject();
  if (isStockChosen || !label)
    return (
      <ButtonLink size="sm" href={paths.stock}>
        Choose stock
      </ButtonLink>
    );
  return <AddSheet materialId={key} />;
}

interface Props {
  readonly material: PreviewedFragment;
  readonly isChosen: boolean;
  onChoose?(isChosen: boolean): void;
}

export function PreviewRow({ material, isChosen, onChoose }: Props) {
  const format = useFormat();
  const { viewerCanEdit, viewerCanRunJobs } = useOrganization();
  const { label, lines, copies, spacing, margin, runs, warnings } = material;
  const name = materialText(label, format);
  return (
    <li aria-label={name} className="flex flex-col gap-1.5 px-4 py-3">
      <div className="wrap-anywhere flex flex-wrap items-baseline justify-between gap-x-4">
        {onChoose && runs && viewerCanRunJobs ? (
          <Checkbox
            label={name}
            checked={isChosen}
            onChange={({ target }) => onChoose(target.checked)}
            className="font-medium"
          />
        ) : (
          <p className="font-medium">{name}</p>
        )}
        <p>
          {count(copies, 'copy', 'copies')} <span className="text-muted">of {count(lines, 'line')}</span>
        </p>
      </div>
      {runs && (
        <p className="wrap-anywhere text-muted">
          {stockText(material, format)} · spacing {format.length(spacing)} · margin {format.length(margin)}
        </p>
      )}
      <MaterialWarnings
        material={label}
        warnings={warnings}
        action={!runs && viewerCanEdit && <Mend material={material} />}
      />
    </li>
  );
}
