import { useEffect, useEffectEvent } from 'react';

/** Hears of a table that is pasted anywhere on the page, but for a dialog or a cell that has taken it. */
export function usePastedTable(isOn: boolean, onTable: (text: string) => void): void {
  const receive = useEffectEvent((event: ClipboardEvent) => {
    const text = event.clipboardData?.getData('text') ?? '';
    const isInField = event.target instanceof HTMLInputElement && event.target.type !== 'checkbox';
    const [hasColumns, hasRows] = [/\t/.test(text.trim()), /\n/.test(text.trim())];
    const isTable = isInField ? hasColumns && hasRows : hasColumns || (hasRows && /[,;]/.test(text));
    if (!isTable || event.defaultPrevented || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    onTable(text);
  });
  useEffect(() => {
    if (!isOn) return;
    const listen = (event: ClipboardEvent): void => receive(event);
    addEventListener('paste', listen);
    return () => removeEventListener('paste', listen);
  }, [isOn]);
}
