import { useCallback, useLayoutEffect, useRef, useState } from 'react';
import type { Part } from './operations.ts';

export type Choice = ReturnType<typeof useChoice>;

/** The ticked rows. A part that a search hides is not among them, so that nothing is changed unseen. */
export function useChoice(listed: readonly Part[]) {
  const [ids, setIds] = useState<ReadonlySet<string>>(new Set());
  const anchor = useRef<string>(undefined);
  const latest = useRef(listed);
  useLayoutEffect(() => {
    latest.current = listed;
  });

  const toggle = useCallback((part: Part, isRange: boolean) => {
    const all = latest.current.map(({ id }) => id);
    const [from, to] = [all.indexOf(anchor.current ?? ''), all.indexOf(part.id)];
    const range = isRange && from >= 0 ? all.slice(Math.min(from, to), Math.max(from, to) + 1) : [part.id];
    anchor.current = part.id;
    setIds((now) => {
      const next = new Set(now);
      for (const id of range) now.has(part.id) ? next.delete(id) : next.add(id);
      return next;
    });
  }, []);

  return {
    ids,
    parts: listed.filter(({ id }) => ids.has(id)),
    toggle,
    setAll: (isOn: boolean) => setIds(new Set(isOn ? listed.map(({ id }) => id) : [])),
  };
}
