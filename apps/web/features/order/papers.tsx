'use client';
import { useQuery } from '@apollo/client/react';
import { worded } from '@offcut/model/warnings';
import { Download, Tags } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useFormat } from '../../format/use-format.tsx';
import { pageVoice } from '../../format/voice.ts';
import { Button, type ButtonLook } from '../../ui/button.tsx';
import { Checkbox, SelectField } from '../../ui/field.tsx';
import { kept } from '../../ui/kept.ts';
import { toast } from '../../ui/toast.tsx';
import { fetchFile } from '../result/fetch-file.ts';
import { PrintLabelsDialog } from '../stock/labels-dialog.tsx';

const CUT_FORMATS = graphql(`
  query CutFormats { service { fileFormats { name label options } } }
`);

const lastFormat = kept('cut-format', 'localStorage');

interface PaperProps extends ButtonLook {
  /** A `papersUrl`. */
  readonly url: string;
  readonly paper: string;
  readonly customer?: string;
  readonly children: ReactNode;
}

/** Downloads one paper at a press. */
export function PaperButton({ url, paper, customer, ...look }: PaperProps) {
  const voice = pageVoice(useFormat());
  const [isBusy, setBusy] = useState(false);
  async function download(): Promise<void> {
    setBusy(true);
    const { error, warnings } = await fetchFile(url, { paper, ...(customer !== undefined && { customer }) });
    setBusy(false);
    if (error) toast.error(error);
    for (const warning of warnings) toast(worded(warning, voice));
  }
  return <Button icon={Download} busy={isBusy} onClick={download} {...look} />;
}

/** What the parts are marked and sorted by. */
export function FloorPapers({ url }: { url: string }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={Tags} onClick={() => setOpen(true)}>
        Labels
      </Button>
      <PaperButton url={url} paper="sorting.pdf">
        Sorting pictures
      </PaperButton>
      {isOpen && (
        <PrintLabelsDialog
          title="Labels for the parts"
          description="One for each copy, as they come off. Scanning one opens its sheet."
          url={url}
          parameters={{ paper: 'labels.pdf' }}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

function CutFileFields() {
  const { data } = useQuery(CUT_FORMATS, { fetchPolicy: 'cache-first' });
  const [format, setFormat] = useState(() => lastFormat.read() ?? 'dxf');
  // Only a cut file can be written for each sheet.
  const formats = data?.service.fileFormats.filter(({ options }) => options.includes('perSheet')) ?? [];
  return (
    <>
      <SelectField
        name="format"
        label="Cut files"
        value={format}
        onChange={({ target }) => {
          setFormat(target.value);
          lastFormat.write(target.value);
        }}
      >
        {formats.map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </SelectField>
      <Checkbox name="perSheet" label="A file for each sheet" />
    </>
  );
}

export function EverythingButton({ url, isLatest }: { url: string; isLatest: boolean }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon={Download} onClick={() => setOpen(true)}>
        Download everything
      </Button>
      {isOpen && (
        <PrintLabelsDialog
          title="Download everything"
          description={`One ZIP. Each layout has a folder with its cut files, report, labels and sorting pictures. ${isLatest ? "It is the whole order: every accepted layout and this run's, with the quotes and the purchase list." : 'It is this run alone. The quotes and the purchase list are with the latest.'}`}
          url={url}
          parameters={{ paper: 'everything.zip' }}
          isZip
          onClose={() => setOpen(false)}
        >
          <CutFileFields />
        </PrintLabelsDialog>
      )}
    </>
  );
}
