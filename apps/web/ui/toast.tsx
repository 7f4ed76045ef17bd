'use client';
import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { Button, IconButton } from './button.tsx';

interface Options {
  readonly action?: { readonly label: string; run(): unknown };
}

interface Toast extends Options {
  readonly text: string;
  readonly isError: boolean;
}

const SHOWN_MS = { plain: 4000, long: 10_000 };
const MOST = 3;
let show: ((added: Toast) => void) | undefined;

export function toast(text: string, options?: Options): void {
  show?.({ text, isError: false, ...options });
}
toast.error = (text: string, options?: Options): void => show?.({ text, isError: true, ...options });

export function Toaster() {
  const [toasts, setToasts] = useState<readonly Toast[]>([]);
  const [dialog, setDialog] = useState<Element>();
  useEffect(() => {
    show = (added) => {
      setToasts((all) => [...all.filter(({ text }) => text !== added.text), added].slice(-MOST));
      const time = added.isError || added.action ? SHOWN_MS.long : SHOWN_MS.plain;
      setTimeout(() => setToasts((all) => all.filter((other) => other !== added)), time);
    };
  }, []);
  // All that is outside an open dialog is covered and inert, so toasts move into it.
  useEffect(() => {
    if (toasts.length === 0) return;
    const follow = (): void => setDialog([...document.querySelectorAll('dialog:modal')].at(-1));
    const observer = new MutationObserver(follow);
    observer.observe(document.body, { subtree: true, attributeFilter: ['open'] });
    follow();
    return () => observer.disconnect();
  }, [toasts]);

  const list = (
    <div
      aria-live="polite"
      className="pointer-events-none fixed inset-x-4 bottom-4 z-50 flex flex-col items-center gap-2 print:hidden"
    >
      {toasts.map((one) => (
        <Message key={one.text} {...one} onClose={() => setToasts(toasts.filter((other) => other !== one))} />
      ))}
    </div>
  );
  return dialog && toasts.length > 0 ? createPortal(list, dialog) : list;
}

function Message({ text, isError, action, onClose }: Toast & { onClose(): void }) {
  return (
    <div
      role={isError ? 'alert' : undefined}
      className="pointer-events-auto flex max-w-lg animate-appear items-center gap-2.5 rounded-lg border bg-surface py-1.5 pr-1.5 pl-3.5 shadow-pop"
    >
      {isError ? (
        <CircleAlert className="size-4 shrink-0 text-bad" />
      ) : (
        <CircleCheck className="size-4 shrink-0 text-good" />
      )}
      <p className="wrap-anywhere py-1">{text}</p>
      {action && (
        <Button
          size="sm"
          onClick={() => {
            onClose();
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton label="Dismiss" icon={X} size="sm" onClick={onClose} />
    </div>
  );
}
