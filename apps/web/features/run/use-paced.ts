import { useEffect, useRef, useState } from 'react';

/** The latest value that was not undefined, changing at most once in `everyMs`. */
export function usePaced<Value>(value: Value | undefined, everyMs: number): Value | undefined {
  const [paced, setPaced] = useState<Value>();
  const last = useRef(0);
  useEffect(() => {
    if (value === undefined) return;
    const wait = Math.min(everyMs, Math.max(0, last.current + everyMs - Date.now()));
    const timer = setTimeout(() => {
      last.current = Date.now();
      setPaced(value);
    }, wait);
    return () => clearTimeout(timer);
  }, [value, everyMs]);
  return paced;
}
