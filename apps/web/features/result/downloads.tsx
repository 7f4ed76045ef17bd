'use client';
import { useQuery } from '@apollo/client/react';
import { Download } from 'lucide-react';
import { useState } from 'react';
import type { FileFormatsQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog, DialogActions } from '../../ui/dialog.tsx';
import { Checkbox, SelectField } from '../../ui/field.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { fetchFile } from './fetch-file.ts';
import { WarningNotices } from './warning-notices.tsx';

const FORMATS = graphql(`
  query FileFormats {
    service { fileFormats { name label options } }
  }
`);

const USUAL = {
  format: 'dxf',
  dxfVersion: 'r2000',
  perSheet: false,
  commonLine: false,
  labels: true,
  sheetOutline: true,
};
const SWITCHES = {
  perSheet: { label: 'A file for each sheet', hint: 'They come together in a ZIP.' },
  labels: { label: 'Name each part' },
  sheetOutline: { label: 'Draw the stock and its caption' },
  commonLine: { label: 'Cut shared edges once', hint: 'For layouts with no spacing between parts.' },
};

type Options = typeof USUAL & { unit: string };

interface OptionProps {
  formats: FileFormatsQuery['service']['fileFormats'];
  options: Options;
  onChange(options: Options): void;
}

function OptionFields({ formats, options, onChange }: OptionProps) {
  const chooser = (
    name: 'format' | 'unit' | 'dxfVersion',
    label: string,
    choices: Record<string, string>,
  ) => (
    <SelectField
      label={label}
      value={options[name]}
      onChange={({ target }) => onChange({ ...options, [name]: target.value })}
      className="grow basis-0"
    >
      {Object.entries(choices).map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </SelectField>
  );
  const offered = formats.find(({ name }) => name === options.format)?.options ?? [];
  return (
    <>
      <div>
        {chooser('format', 'Format', Object.fromEntries(formats.map(({ name, label }) => [name, label])))}
      </div>
      {offered.includes('unit') && (
        <div className="flex gap-3">
          {chooser('unit', 'Unit', { mm: 'Millimetres', cm: 'Centimetres', in: 'Inches' })}
          {offered.includes('dxfVersion') &&
            chooser('dxfVersion', 'DXF version', { r2000: 'R2000', r12: 'R12, for older machines' })}
        </div>
      )}
      {(Object.keys(SWITCHES) as (keyof typeof SWITCHES)[])
        .filter((name) => offered.includes(name))
        .map((name) => (
          <Checkbox
            key={name}
            {...SWITCHES[name]}
            checked={options[name]}
            onChange={({ target }) => onChange({ ...options, [name]: target.checked })}
          />
        ))}
    </>
  );
}

interface DownloadsProps {
  url: string;
  /** Is asked before each download. */
  confirm?(): Promise<boolean>;
  /** The codes of the warnings that the page shows already. */
  told?: readonly string[];
}

/** The usual DXF in one click, and every other file behind a second button. `url` is any `downloadUrl` of the API. */
export function Downloads({ url, confirm, told = [] }: DownloadsProps) {
  const format = useFormat();
  const formats = useQuery(FORMATS);
  const usual = { ...USUAL, unit: format.symbol };
  const [options, setOptions] = useState<Options>(usual);
  const [isOpen, setOpen] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<Awaited<ReturnType<typeof fetchFile>>>();
  async function download(chosen: Options): Promise<void> {
    setBusy(true);
    if (!confirm || (await confirm())) setOutcome(await fetchFile(url, chosen));
    setBusy(false);
    setOpen(false);
  }

  return (
    <div className="flex flex-col gap-2 print:hidden">
      <div className="flex gap-2">
        <Button
          variant="primary"
          icon={Download}
          busy={isBusy && !isOpen}
          onClick={() => download(usual)}
          className="grow"
        >
          Download DXF
        </Button>
        <Button onClick={() => setOpen(true)}>Other files</Button>
      </div>
      {outcome?.error && <Notice tone="bad">{outcome.error}</Notice>}
      <WarningNotices warnings={outcome?.warnings.filter(({ code }) => !told.includes(code)) ?? []} />
      {outcome && outcome.more > 0 && (
        <Notice tone="warn">The file has {count(outcome.more, 'more warning')}.</Notice>
      )}
      {isOpen && (
        <Dialog title="Download" onClose={() => setOpen(false)}>
          <Loaded query={formats}>
            {({ service }) => (
              <OptionFields formats={service.fileFormats} options={options} onChange={setOptions} />
            )}
          </Loaded>
          <DialogActions>
            <Button onClick={() => setOpen(false)}>Cancel</Button>
            <Button variant="primary" icon={Download} busy={isBusy} onClick={() => download(options)}>
              Download
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </div>
  );
}
