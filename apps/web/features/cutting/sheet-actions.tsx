import { CircleCheck, Trash2, Undo2, X } from 'lucide-react';
import { useState } from 'react';
import { count } from '../../format/numbers.ts';
import { Button } from '../../ui/button.tsx';
import { ConfirmDialog } from '../../ui/dialog.tsx';
import { Disclosure } from '../../ui/disclosure.tsx';
import { useEdit } from '../saving/use-edit.ts';
import { namesOf } from '../stock/describe.ts';
import { MAIN, NextStep } from './next-step.tsx';
import { type FloorLayout, MARK_CUT, type Place, type Sheet, SPOIL, UNMARK_CUT } from './operations.ts';
import { type Consent, RefusalDialog } from './refusal-dialog.tsx';
import { RemnantFields, useRemnantChoice } from './remnant-fields.tsx';
import type { OtherNests } from './use-other-nests.ts';

interface Props {
  readonly layout: FloorLayout;
  readonly sheet: Sheet;
  readonly others?: OtherNests;
  readonly place: Place;
  readonly isBusy: boolean;
  readonly isAllSpoiled: boolean;
  readonly isSpoiling: boolean;
  onSpoiling(isSpoiling: boolean): void;
}

/** "Cut" gives way to the next sheet and never to the undo, so that a second tap does no harm. */
export function SheetActions({
  layout,
  sheet,
  others,
  place,
  isBusy,
  isAllSpoiled,
  isSpoiling,
  onSpoiling,
}: Props) {
  const edits = { cut: useEdit(MARK_CUT), undo: useEdit(UNMARK_CUT), spoil: useEdit(SPOIL) };
  const [remnants, setRemnants] = useRemnantChoice();
  const [asking, setAsking] = useState<'spoil' | 'undo'>();
  const [last, setLast] = useState<{ name: keyof typeof edits; consent: Consent }>();

  function send(name: keyof typeof edits, consent: Consent = {}): void {
    setLast({ name, consent });
    if (name === 'cut') edits.cut.run({ ...place, ...remnants, ...consent });
    else if (name === 'undo') edits.undo.run(place);
    else edits.spoil.run({ ...place, whole: true, spoiled: !isAllSpoiled, ...consent });
  }

  const refusal = last && !edits[last.name].busy && edits[last.name].errors[0];
  const codes = sheet.remnants.map(({ code, name }) => ({ name: code ?? name }));
  const undoesMore = codes.length + sheet.spoiled.length > 0;
  return (
    <div className="flex flex-col gap-3">
      {sheet.cutAt ? (
        <NextStep layout={layout} others={others} />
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
          <Button
            size="lg"
            icon={Undo2}
            busy={isBusy}
            onClick={() => (undoesMore ? setAsking('undo') : send('undo'))}
          >
            Take back
          </Button>
        </div>
      )}
      {(!sheet.cutAt || isSpoiling) && (
        <Button
          size="lg"
          icon={Trash2}
          disabled={isBusy}
          onClick={() => (sheet.cutAt ? send('spoil') : setAsking('spoil'))}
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
      {asking === 'undo' && (
        <ConfirmDialog
          title={`Take back sheet ${sheet.number}?`}
          confirm="Take it back"
          onConfirm={() => send('undo')}
          onClose={() => setAsking(undefined)}
        >
          <ul className="list-disc pl-5">
            <li>The sheet is on the shelf again, and waits to be cut.</li>
            {codes.length > 0 && (
              <li>
                {count(codes.length, 'remnant leaves', 'remnants leave')} the shelf: {namesOf(codes)}.
              </li>
            )}
            {sheet.spoiled.length > 0 && (
              <li>{count(sheet.spoiled.length, 'part is', 'parts are')} no longer counted as spoiled.</li>
            )}
          </ul>
        </ConfirmDialog>
      )}
      {asking === 'spoil' && (
        <ConfirmDialog
          title="Is the whole sheet spoiled?"
          confirm="It is spoiled"
          onConfirm={() => send('spoil')}
          onClose={() => setAsking(undefined)}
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
