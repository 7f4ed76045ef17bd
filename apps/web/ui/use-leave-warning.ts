import { useLayoutEffect } from 'react';

/** Has the browser ask before the page is closed, while something would be lost with it. */
export function useLeaveWarning(isOn: boolean): void {
  useLayoutEffect(() => {
    if (!isOn) return;
    const ask = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, [isOn]);
}
