import { ArrowRight, CircleCheck, Trash2, Undo2, X } from 'lucide-react';
import { useState } from 'react';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { ConfirmDialog } from '../../ui/dialog.tsx';
import { Disclosure } from '../../ui/disclosure.tsx';
import { useEdit } from '../saving/use-edit.ts';
import { useProject } from '../shell/project.tsx';
import { type FloorLayout, MARK_CUT, type Place, type Sheet, SPOIL, UNMARK_CUT } from './operations.ts';
import { type Consent, RefusalDialog } from './refusal-dialog.tsx';
import { RemnantFields, useRemnantChoice } from './remnant-fields.tsx';

/** For a thumb in a glove. */
const MAIN = { variant: 'primary', size: 'lg', className: 'min-h-16 w-full text-lg' } as const;

interface Props {
  readonly layout: FloorLayout;
  readonly sheet: Sheet;
  readonly place: Place;
  readonly isBusy: boolean;
  readonly isAllSpoiled: boolean;
  readonly isSpoiling: boolean;
  onSpoiling(isSpoiling: boolean): void;
}

/** "Cut" gives way to the next sheet and never to the undo, so that a second tap does no harm. */
export function SheetActions({ layout, sheet, place, isBusy, isAllSpoiled, isSpoiling, onSpoiling }: Props) {
  const { paths } = useProject();
  const edits = { cut: useEdit(MARK_CUT), undo: useEdit(UNMARK_CUT), spoil: useEdit(SPOIL) };
  const [remnants, setRemnants] = useRemnantChoice();
  const [isAsking, setAsking] = useState(false);
  const [last, setLast] = useState<{ name: keyof typeof edits; consent: Consent }>();

  function send(name: keyof typeof edits, consent: Consent = {}): void {
    setLast({ name, consent });
    if (name === 'cut') edits.cut.run({ ...place, ...remnants, ...consent });
    else if (name === 'undo') edits.undo.run(place);
    else edits.spoil.run({ ...place, whole: true, spoiled: !isAllSpoiled, ...consent });
  }

  const refusal = last && !edits[last.name].busy && edits[last.name].errors[0];
  const next = layout.nextSheetNumber;
  return (
    <div className="flex flex-col gap-3">
      {sheet.cutAt ? (
        <ButtonLink {...MAIN} icon={ArrowRight} href={next ? paths.sheet(layout.id, next) : paths.cutting}>
          {next ? `On to sheet ${next}` : 'All sheets are cut'}
        </ButtonLink>
      ) : (
        <Button {...MAIN} icon={CircleCheck} busy={isBusy} onClick={() => send('cut')}>
          Cut
        </Button>
      )}
      {sheet.cutAt && (
        <div className="grid grid-cols-2 gap-3">
          <Button size="lg" icon={X} pressed={isSpoiling} onClick={() => onSpoiling(!isSpoiling)}>
            Spoiled
          </Button>
          <Button size="lg" icon={Undo2} busy={isBusy} onClick={() => send('undo')}>
            Take back
          </Button>
        </div>
      )}
      {(!sheet.cutAt || isSpoiling) && (
        <Button
          size="lg"
          icon={Trash2}
          disabled={isBusy}
          onClick={() => (sheet.cutAt ? send('spoil') : setAsking(true))}
        >
          {isAllSpoiled ? 'None is spoiled' : 'Whole sheet spoiled'}
        </Button>
      )}
      {!sheet.cutAt && (
        <Disclosure title={remnants.keepRemnants ? 'Remnants are kept' : 'Remnants are not kept'}>
          <div className="flex flex-col gap-4 pt-2">
            <RemnantFields choice={remnants} onChange={setRemnants} />
          </div>
        </Disclosure>
      )}
      {isAsking && (
        <ConfirmDialog
          title="Is the whole sheet spoiled?"
          confirm="It is spoiled"
          onConfirm={() => send('spoil')}
          onClose={() => setAsking(false)}
        >
          It comes off the shelf and leaves no remnant, and all its parts are left to nest again.
        </ConfirmDialog>
      )}
      {refusal && (
        <RefusalDialog
          title={last.name === 'undo' ? 'Not taken back' : 'Not marked'}
          refusal={refusal}
          isOfOrder={layout.job.group?.kind === 'ORDER'}
          onConsent={(more) => send(last.name, { ...last.consent, ...more })}
          onClose={() => setLast(undefined)}
        />
      )}
    </div>
  );
}
