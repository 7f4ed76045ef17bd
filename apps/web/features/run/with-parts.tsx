import { uniq } from 'es-toolkit';
import { Fragment, type ReactNode, useState } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { SelectField } from '../../ui/field.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Missing } from '../../ui/states.tsx';
import { materialText } from '../materials/describe.ts';
import { useMaterials } from '../materials/use-materials.ts';
import { useProject } from '../shell/project.tsx';
import { NoParts } from './no-parts.tsx';
import { OrderCheck } from './order-check.tsx';
import { type Order, partsToCut, useOrder } from './use-order.ts';

/** As the API calls the lines that have none. */
const NO_MATERIAL = 'none';

interface Props {
  children(order: Order): ReactNode;
}

/** Shows a form that starts runs, once the project is known to have something to cut. */
export function WithOrder({ children }: Props) {
  return (
    <Loaded query={useOrder()}>
      {({ project }) => {
        if (!project) return <Missing what="project" />;
        return partsToCut(project).length > 0 ? (
          children(project)
        ) : (
          <div className="flex flex-col gap-3">
            <OrderCheck order={project} />
            <NoParts />
          </div>
        );
      }}
    </Loaded>
  );
}

function OneMaterial({ order, keys, children }: Props & { order: Order; keys: readonly string[] }) {
  const format = useFormat();
  const { paths } = useProject();
  const [asked, setAsked] = useState('');
  const materialId = keys.length === 1 ? keys[0] : keys.find((key) => key === asked);
  return (
    <Loaded query={useMaterials()}>
      {(materials) => {
        const materialOf = (key?: string) => materials.find(({ id }) => id === key);
        const parts = order.parts.filter((part) => (part.materialId ?? NO_MATERIAL) === materialId);
        return (
          <div className="flex min-w-0 flex-col gap-5">
            {keys.length > 1 && (
              <>
                <Notice
                  title={`The parts are of ${keys.length} materials`}
                  action={
                    <ButtonLink variant="primary" href={paths.order}>
                      Go to the order
                    </ButtonLink>
                  }
                >
                  They cannot share a sheet. Running the order nests each on its own stock, for one price.
                </Notice>
                <SelectField
                  label="Or nest just one material"
                  value={materialId ?? ''}
                  onChange={({ target }) => setAsked(target.value)}
                  className="max-w-xs"
                >
                  <option value="">Choose…</option>
                  {keys.map((key) => (
                    <option key={key} value={key}>
                      {materialText(materialOf(key), format)}
                    </option>
                  ))}
                </SelectField>
              </>
            )}
            {materialId && (
              <Fragment key={materialId}>
                {children({ ...order, parts, materialId, material: materialOf(materialId) })}
              </Fragment>
            )}
          </div>
        );
      }}
    </Loaded>
  );
}

/** As `WithOrder`, for a form whose jobs have one material. Its order has only that material's parts. */
export function WithParts({ children }: Props) {
  return (
    <WithOrder>
      {(order) => {
        const keys = uniq(partsToCut(order).map(({ materialId }) => materialId ?? NO_MATERIAL));
        if (keys.length === 1 && keys[0] === NO_MATERIAL) return children(order);
        return (
          <OneMaterial order={order} keys={keys}>
            {children}
          </OneMaterial>
        );
      }}
    </WithOrder>
  );
}
