'use client';

import { type ReactNode, startTransition, useEffect, useRef, useState } from 'react';

/** In pixels from the screen. Rows are drawn well before a key or the wheel can reach them, and dropped much later. */
const [NEAR, FAR] = [1500, 6000];
/** Until its rows have been seen. */
const ROW_HEIGHT = 61;

/** Some rows of a long table. Far from the screen, an empty row of their height stands for them. */
export function RowGroup({
  rows,
  isFirst,
  children,
}: {
  rows: number;
  isFirst: boolean;
  children(): ReactNode;
}) {
  const body = useRef<HTMLTableSectionElement>(null);
  const [standIn, setStandIn] = useState(isFirst ? undefined : ROW_HEIGHT);
  const [hasFocus, setFocus] = useState(false);
  useEffect(() => {
    const element = body.current;
    if (!element) return;
    const watch = (
      margin: number,
      react: (entry: IntersectionObserverEntry) => unknown,
    ): IntersectionObserver =>
      new IntersectionObserver((entries) => entries.forEach(react), { rootMargin: `${margin}px` });
    const observers = [
      watch(NEAR, ({ isIntersecting }) => isIntersecting && startTransition(() => setStandIn(undefined))),
      watch(FAR, ({ isIntersecting, boundingClientRect }) => {
        if (!isIntersecting) setStandIn(boundingClientRect.height / rows);
      }),
    ];
    for (const observer of observers) observer.observe(element);
    return () => {
      for (const observer of observers) observer.disconnect();
    };
  }, [rows]);
  return (
    <tbody ref={body} onFocus={() => setFocus(true)} onBlur={() => setFocus(false)}>
      {standIn === undefined || hasFocus ? children() : <tr style={{ height: standIn * rows }} />}
    </tbody>
  );
}
