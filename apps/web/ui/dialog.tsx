'use client';
import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { Button, IconButton } from './button.tsx';
import { classes } from './classes.ts';

const SIZES = { md: 'max-w-md', lg: 'max-w-3xl', full: 'h-full max-w-7xl' };

interface DialogProps {
  title: string;
  description?: ReactNode;
  size?: keyof typeof SIZES;
  onClose(): void;
  children: ReactNode;
}

/** It is open for as long as it is rendered. */
export function Dialog({ title, description, size = 'md', onClose, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    // Closing, unlike removing, gives the focus back.
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      aria-labelledby={id}
      onCancel={(event) => {
        // A file input's cancel event bubbles up to here too.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
      // A second Escape closes a dialog whatever its page says. One that is still rendered is still wanted.
      onClose={({ target }) => target === ref.current && ref.current.showModal()}
      className={classes(
        'm-auto max-h-[calc(100dvh-1.5rem)] w-[calc(100%-1.5rem)] animate-appear flex-col rounded-xl border bg-surface',
        'whitespace-normal text-left font-normal text-ink text-sm shadow-pop backdrop:bg-[rgb(15_14_12/0.5)] open:flex',
        SIZES[size],
      )}
    >
      <div className="py-4 pr-14 pl-5">
        <h2 id={id} className="wrap-anywhere font-semibold text-lg tracking-tight">
          {title}
        </h2>
        {description && <p className="mt-1 text-muted">{description}</p>}
      </div>
      <div className="flex min-h-0 grow flex-col gap-4 overflow-y-auto px-5 pt-1 pb-5">{children}</div>
      <IconButton label="Close" icon={X} className="absolute top-3 right-3" onClick={onClose} />
    </dialog>
  );
}

export function DialogActions({ isPinned, children }: { isPinned?: boolean; children: ReactNode }) {
  const place = isPinned ? 'sticky -bottom-5 z-10 -mx-5 -mb-5 border-t bg-surface px-5 py-3' : 'mt-1';
  return (
    <div className={classes('col-span-full flex flex-wrap items-center justify-end gap-2', place)}>
      {children}
    </div>
  );
}

interface FormActionsProps {
  /** The button's text, which names the action. */
  submit: string;
  /** The other button's, where leaving the dialog calls nothing off. */
  cancel?: string;
  variant?: 'danger' | 'primary';
  busy?: boolean;
  disabled?: boolean;
  /** It stays in view while a long form scrolls. */
  isPinned?: boolean;
  onCancel(): void;
}

/** The end of a form in a dialog. */
export function FormActions({
  submit,
  cancel = 'Cancel',
  variant = 'primary',
  busy,
  disabled,
  isPinned,
  onCancel,
}: FormActionsProps) {
  return (
    <DialogActions isPinned={isPinned}>
      <Button onClick={onCancel}>{cancel}</Button>
      <Button type="submit" variant={variant} busy={busy} disabled={disabled}>
        {submit}
      </Button>
    </DialogActions>
  );
}

export function DoneButton({ onClick }: { onClick(): void }) {
  return (
    <DialogActions>
      <Button variant="primary" onClick={onClick}>
        Done
      </Button>
    </DialogActions>
  );
}

interface ConfirmProps extends Pick<DialogProps, 'title' | 'onClose' | 'children'> {
  /** The button's text, which names the action. */
  confirm: string;
  onConfirm(): unknown;
}

export function ConfirmDialog({ title, confirm, onConfirm, onClose, children }: ConfirmProps) {
  const [isBusy, setBusy] = useState(false);
  async function go(): Promise<void> {
    setBusy(true);
    await onConfirm();
    onClose();
  }
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="wrap-anywhere text-muted">{children}</div>
      <DialogActions>
        <Button onClick={onClose}>Cancel</Button>
        <Button variant="danger" busy={isBusy} onClick={go}>
          {confirm}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
