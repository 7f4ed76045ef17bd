import { useState } from 'react';
import { Checkbox } from '../../ui/field.tsx';
import { kept } from '../../ui/kept.ts';
import { LengthField } from '../../ui/number-field.tsx';

export interface RemnantChoice {
  readonly keepRemnants: boolean;
  readonly minRemnantSide: number | null;
}

const USUAL: RemnantChoice = { keepRemnants: true, minRemnantSide: null };
const stored = kept('remnants');

/** The tab keeps it from one sheet to the next. */
export function useRemnantChoice(): [RemnantChoice, (choice: RemnantChoice) => void] {
  const [choice, setChoice] = useState<RemnantChoice>(() => ({
    ...USUAL,
    ...JSON.parse(stored.read() ?? '{}'),
  }));
  return [
    choice,
    (chosen) => {
      stored.write(JSON.stringify(chosen));
      setChoice(chosen);
    },
  ];
}

export function RemnantFields({
  choice,
  onChange,
}: {
  choice: RemnantChoice;
  onChange(choice: RemnantChoice): void;
}) {
  return (
    <>
      <Checkbox
        label="Put what is left on the shelf"
        hint="Remnants can be chosen as stock for later projects."
        checked={choice.keepRemnants}
        onChange={({ target }) => onChange({ ...choice, keepRemnants: target.checked })}
      />
      {choice.keepRemnants && (
        <LengthField
          name="minRemnantSide"
          label="Smallest remnant worth keeping"
          hint="The side of a square that must fit. If empty, a tenth of the stock's shorter side."
          min={0.1}
          value={choice.minRemnantSide}
          onChange={(minRemnantSide) => onChange({ ...choice, minRemnantSide })}
        />
      )}
    </>
  );
}
