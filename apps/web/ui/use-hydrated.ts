'use client';
import { useSyncExternalStore } from 'react';

const never = () => () => {};

/** False in what the server sends, which is on the screen before its script is. A control is disabled until then. */
export const useHydrated = (): boolean =>
  useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
