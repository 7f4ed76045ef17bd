'use client';
import { useQuery } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { count } from '../../format/numbers.ts';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { SelectField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { kept } from '../../ui/kept.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import { fetchFile } from '../result/fetch-file.ts';
import { WarningNotices } from '../result/warning-notices.tsx';
import { useOrganization } from '../shell/organization.tsx';

const STOCK_LABELS = graphql(`
  query StockLabels($id: ID!) { organization(id: $id) { id stockLabelsUrl labelSizes { name title perPage } } }
`);

/** More ids do not fit in an address. */
export const MOST_LABELLED = 100;

/** It goes with the printer, and so with the browser. */
const lastSize = kept('label size', 'localStorage');

interface Props {
  readonly title: string;
  readonly description: string;
  /** Of the PDF. By default it is that of the stock's labels. */
  readonly url?: string;
  readonly parameters?: Readonly<Record<string, string>>;
  /** It holds other files too, and its labels begin new sheets. */
  readonly isZip?: boolean;
  /** More fields, whose values become parameters. */
  readonly children?: ReactNode;
  onClose(): void;
}

/** Downloads labels whose QR codes open these items' pages. */
export function LabelsDialog({ ids, onClose }: { ids: readonly string[]; onClose(): void }) {
  return (
    <PrintLabelsDialog
      title={ids.length === 1 ? 'Print its label' : `Print labels for ${count(ids.length, 'item')}`}
      description="Scanning a label opens the item."
      parameters={{ items: ids.join() }}
      onClose={onClose}
    />
  );
}

/** Asks what the labels are printed on, and downloads them. */
export function PrintLabelsDialog({ title, description, url, parameters, isZip, children, onClose }: Props) {
  const query = useQuery(STOCK_LABELS, { variables: { id: useOrganization().id } });
  const [chosen, setChosen] = useState(lastSize.read);
  const [first, setFirst] = useState<number | null>(1);
  const [outcome, setOutcome] = useState<Awaited<ReturnType<typeof fetchFile>> | 'busy'>();
  async function download(from: string, options: Record<string, string>): Promise<void> {
    setOutcome('busy');
    lastSize.write(options.labelSize);
    const fetched = await fetchFile(from, { ...options, ...parameters });
    if (fetched.error || fetched.warnings.length > 0) setOutcome(fetched);
    else onClose();
  }
  return (
    <Dialog
      title={title}
      description={isZip ? description : `${description} Print the PDF at its actual size.`}
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ organization }) => {
          if (!organization) return null;
          const { labelSizes, stockLabelsUrl } = organization;
          const size = labelSizes.find(({ name }) => name === chosen) ?? labelSizes[0];
          return (
            <Form onSubmit={(options) => download(url ?? stockLabelsUrl, options)}>
              {children}
              <SelectField
                label="Label size"
                name="labelSize"
                value={size.name}
                onChange={({ target }) => setChosen(target.value)}
              >
                {labelSizes.map(({ name, title }) => (
                  <option key={name} value={name}>
                    {title}
                  </option>
                ))}
              </SelectField>
              {size.perPage > 1 && !isZip && (
                <NumberField
                  label="First free label"
                  name="firstLabel"
                  hint="On a sheet that is partly used, counted along the rows"
                  {...{ required: true, integer: true, min: 1, max: size.perPage }}
                  value={first}
                  onChange={setFirst}
                />
              )}
              {typeof outcome === 'object' && <WarningNotices warnings={outcome.warnings} />}
              {typeof outcome === 'object' && outcome.error && <Notice tone="bad">{outcome.error}</Notice>}
              <FormActions
                submit={isZip ? 'Download ZIP' : 'Download PDF'}
                cancel="Close"
                busy={outcome === 'busy'}
                onCancel={onClose}
              />
            </Form>
          );
        }}
      </Loaded>
    </Dialog>
  );
}
