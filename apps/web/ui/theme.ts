'use client';
import { Monitor, Moon, Sun } from 'lucide-react';
import { useSyncExternalStore } from 'react';

export type Theme = 'light' | 'dark';
export type ThemeChoice = Theme | 'system';

export const THEMES = [
  { value: 'system', label: 'As this device', icon: Monitor },
  { value: 'light', label: 'Light', icon: Sun },
  { value: 'dark', label: 'Dark', icon: Moon },
] as const;

const YEAR_SECONDS = 365 * 24 * 3600;
const systemIsDark = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

function watch(changed: () => void): () => void {
  const [system, chosen] = [systemIsDark(), new MutationObserver(changed)];
  system.addEventListener('change', changed);
  chosen.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  return () => {
    system.removeEventListener('change', changed);
    chosen.disconnect();
  };
}

function choice(): ThemeChoice {
  const { theme } = document.documentElement.dataset;
  return theme === 'light' || theme === 'dark' ? theme : 'system';
}

function theme(): Theme {
  const chosen = choice();
  if (chosen !== 'system') return chosen;
  return systemIsDark().matches ? 'dark' : 'light';
}

export const useTheme = (): Theme => useSyncExternalStore(watch, theme, () => 'light');
export const useThemeChoice = (): ThemeChoice => useSyncExternalStore(watch, choice, () => 'system');

/** The choice is a cookie, so that the server sends the next page in the right colours. */
export function chooseTheme(chosen: ThemeChoice): void {
  document.documentElement.dataset.theme = chosen;
  // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is missing on plain HTTP
  document.cookie = `theme=${chosen}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}
