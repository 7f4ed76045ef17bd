import { DOUBTS } from '@offcut/model/warnings';
import { Button } from '../../ui/button.tsx';
import { SelectField } from '../../ui/field.tsx';
import { FieldGroup } from '../../ui/field-group.tsx';
import type { Mending } from './fixes.tsx';
import { questionOf } from './questions.ts';

const LABELS: Partial<Record<string, Readonly<Record<string, string>>>> = DOUBTS;

/** The questions that have been answered. */
export function AnswerList({ drawing: { answers }, reread }: Mending) {
  if (answers.length === 0) return null;
  return (
    <FieldGroup title="Answers">
      {answers.map(({ doubt, answer }) => (
        <div key={doubt} className="col-span-2 flex items-end gap-1">
          <SelectField
            className="grow"
            label={questionOf(doubt)}
            value={answer}
            onChange={({ target }) => reread({ read: { [doubt]: target.value } })}
          >
            {Object.entries(LABELS[doubt] ?? { [answer]: answer }).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </SelectField>
          <Button
            variant="ghost"
            aria-label={`Withdraw the answer: ${questionOf(doubt)}`}
            onClick={() => reread({ read: { [doubt]: null } })}
          >
            Withdraw
          </Button>
        </div>
      ))}
    </FieldGroup>
  );
}
