import { useState } from 'react';
import type { ListTable } from './operations.ts';
import type { Answers } from './suggest-columns.ts';

export type Mapping = ReturnType<typeof useMapping>;

/** What the user says of a list's columns. */
export function useMapping() {
  const [answers, setAnswers] = useState<Answers>(new Map());
  const [remember, setRemember] = useState(true);
  const columns = [...answers].map(([header, meaning]) => ({ header, meaning }));
  return {
    ...{ answers, setAnswers, remember, setRemember, columns },
    /** The columns that neither the reader nor the user knows. */
    openIn: ({ columns: all }: ListTable): string[] =>
      all.flatMap(({ header, meaning }) => (meaning || answers.has(header) ? [] : header)),
  };
}
