'use client';
import { useQuery } from '@apollo/client/react';
import { isMatch } from 'es-toolkit/compat';
import { graphql } from '../../api/generated/index.ts';
import type { ProjectFile } from '../drawings/findings.ts';
import { type Settings, useDrawingEdits } from '../drawings/use-drawing-edits.ts';
import type { Reading } from './reading-card.tsx';
import { ReadingCards } from './reading-cards.tsx';

const READINGS = graphql(`
  query DrawingReadings($id: ID!, $key: String) { drawing(id: $id) { readings(warningKey: $key) { ...ReadingPicture } } }
`);

interface ChoicesProps {
  file: ProjectFile;
  warningKey: string;
  /** The readings are those of all the file's open questions. */
  isOfAll?: boolean;
  onPick?(reading: Reading): void;
  onSaved?(reading: Reading): void;
}

function Pictures({ file: { id }, warningKey: key, isOfAll, onPick, onSaved }: ChoicesProps) {
  const query = useQuery(READINGS, { variables: { id, key: isOfAll ? null : key }, fetchPolicy: 'no-cache' });
  const { reread, dismiss, pending, dismissing } = useDrawingEdits(id);
  async function pick(reading: Reading): Promise<void> {
    onPick?.(reading);
    if (await (reading.options ? reread(reading.options as Settings) : dismiss(key))) onSaved?.(reading);
  }
  const isPicked = ({ options }: Reading): boolean =>
    options ? pending.some((settings) => isMatch(settings, options)) : dismissing.get(key) === true;
  return (
    <ReadingCards
      query={query}
      isBusy={pending.length > 0 || dismissing.has(key)}
      isPicked={isPicked}
      onPick={pick}
    />
  );
}

/** The readings that a warning offers, to pick one. They are drawn anew when the file has changed. */
export function Choices(props: ChoicesProps) {
  return <Pictures key={`${props.file.updatedAt} ${props.warningKey}`} {...props} />;
}
