'use client';
import { RotateCcw } from 'lucide-react';
import { useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Checkbox, TextField } from '../../ui/field.tsx';
import { FieldGroup } from '../../ui/field-group.tsx';
import { LengthField, NumberField } from '../../ui/number-field.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { AnswerList } from './answer-list.tsx';
import { inUnit, MOST_GAP } from './findings.ts';
import type { Mending } from './fixes.tsx';
import { pagesText, parsePages } from './page-numbers.ts';
import { RoleLists } from './role-lists.tsx';
import { UnitField } from './unit-field.tsx';
import { isMachined } from './uses.ts';
import { withSettings } from './with-settings.ts';

const DEFAULTS = {
  unit: null,
  gap: null,
  pocketDepth: null,
  dropBorder: null,
  sizes: null,
  roles: null,
  read: null,
  dpi: null,
  pages: null,
};

function Sizes({ drawing, reread }: Mending) {
  const chosen = drawing.sizes?.join(', ') ?? '';
  function commit(text: string): void {
    const sizes = text.split(',').flatMap((size) => size.trim() || []);
    if (sizes.join(', ') !== chosen) reread({ sizes: sizes.length > 0 ? sizes : null });
  }
  return (
    <TextField
      key={chosen}
      className="col-span-2"
      label="Garment sizes"
      hint="Separated by commas. Empty takes every size."
      defaultValue={chosen}
      onBlur={({ target }) => commit(target.value)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget.value)}
    />
  );
}

function Pages({ drawing, reread }: Mending) {
  const chosen = pagesText(drawing.pages ?? []);
  const [isWrong, setWrong] = useState(false);
  function commit(text: string): void {
    const pages = parsePages(text);
    setWrong(!pages);
    if (pages && pagesText(pages) !== chosen) reread({ pages: pages.length > 0 ? pages : null });
  }
  return (
    <TextField
      key={chosen}
      className="col-span-2"
      label="Pages"
      placeholder="All"
      error={isWrong ? 'Enter page numbers, such as 1, 3-5.' : undefined}
      defaultValue={chosen}
      onBlur={({ target }) => commit(target.value)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget.value)}
    />
  );
}

/** How a drawing is read. Each change reads it again at once. */
export function ReadSettings({ onLight, ...saved }: Mending & { onLight(layer: string | undefined): void }) {
  const { reread, pending } = saved;
  const drawing = pending.reduce(withSettings, saved.drawing);
  const mending = { ...saved, drawing };
  const { viewerCanEdit } = useOrganization();
  const warns = (wanted: string): boolean => drawing.warnings.some(({ code }) => code === wanted);
  const lacksDepth = drawing.parts.some(({ operations }) =>
    operations.some((each) => isMachined(each) && !each.depth),
  );
  const isTogether = drawing.answers.some(({ doubt, answer }) => doubt === 'groups' && answer === 'together');
  return (
    <fieldset disabled={!viewerCanEdit} className="flex min-w-0 flex-col gap-5">
      <AnswerList {...mending} />
      {(drawing.pocketDepth || saved.drawing.pocketDepth || lacksDepth) && (
        <LengthField
          label="Pocket depth"
          hint="For each pocket, groove and blind hole to which the file gives none, such as a counterbore."
          placeholder="Not set"
          min={0.001}
          max={1000}
          value={drawing.pocketDepth}
          onCommit={(pocketDepth, was) => pocketDepth !== was && reread({ pocketDepth })}
        />
      )}
      <RoleLists onLight={onLight} {...mending} />
      <FieldGroup title="Reading">
        <UnitField
          value={drawing.chosenUnit ?? null}
          onChange={(unit) => reread(inUnit(saved.drawing, unit))}
        />
        <LengthField
          label="Gap tolerance"
          placeholder="Automatic"
          min={0}
          max={MOST_GAP}
          value={drawing.gap ?? null}
          onCommit={(gap, was) => gap !== was && reread({ gap })}
        />
        {drawing.unit && !drawing.chosenUnit && (
          <p className="col-span-2 -mt-1.5 text-muted text-xs">
            {/^\d/.test(drawing.unit) ? 'Read at' : 'Read in'} {drawing.unit}.
          </p>
        )}
        {(drawing.dpi || drawing.unit?.startsWith('pixels')) && (
          <NumberField
            className="col-span-2"
            label="Pixels to the inch"
            placeholder="From the file"
            min={1}
            max={100_000}
            value={drawing.dpi}
            onCommit={(dpi, was) => dpi !== was && reread({ dpi, unit: null })}
          />
        )}
        {(drawing.pages || drawing.format === 'pdf') && <Pages {...mending} />}
        {(drawing.sizes || warns('garment-sizes')) && <Sizes {...mending} />}
        <Checkbox
          className="col-span-2"
          label="Leave out a border round the parts"
          checked={drawing.dropBorder}
          onChange={({ target }) => reread({ dropBorder: target.checked })}
        />
        <Checkbox
          className="col-span-2"
          label="Move each group as one part"
          checked={isTogether}
          onChange={({ target }) => reread({ read: { groups: target.checked ? 'together' : null } })}
        />
      </FieldGroup>
      {viewerCanEdit && (
        <Button
          size="sm"
          variant="ghost"
          className="self-start"
          icon={RotateCcw}
          onClick={() => reread(DEFAULTS)}
        >
          Reset these settings
        </Button>
      )}
    </fieldset>
  );
}
