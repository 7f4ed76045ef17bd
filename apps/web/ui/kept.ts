/** A text that the tab keeps through a reload, or the browser for good. Where storage is full or forbidden, it is only not kept. */
export function kept(
  name: string,
  storage: 'sessionStorage' | 'localStorage' = 'sessionStorage',
): { read(): string | null; write(text?: string): void } {
  return {
    read() {
      try {
        return globalThis[storage].getItem(name);
      } catch {
        return null;
      }
    },
    write(text) {
      try {
        globalThis[storage].removeItem(name);
        if (text) globalThis[storage].setItem(name, text);
      } catch {
        // The browser still asks before the page is closed.
      }
    },
  };
}
