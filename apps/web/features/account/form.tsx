'use client';
import { type InputHTMLAttributes, type ReactNode, useState } from 'react';

interface FormProps {
  title: string;
  button: string;
  /** What it returns is shown in place of the form. */
  onSubmit(values: Record<string, string>): Promise<string>;
  error?: string;
  children?: ReactNode;
}

export function Form({ title, button, onSubmit, error, children }: FormProps) {
  const [state, setState] = useState<{ error?: string; done?: string; busy?: boolean }>({ error });
  const submit = (form: HTMLFormElement): void => {
    setState({ busy: true });
    onSubmit(Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]))).then(
      (done) => setState({ done }),
      (failure: Error) => setState({ error: failure.message }),
    );
  };
  return (
    <form
      method="post"
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault();
        submit(event.currentTarget);
      }}
    >
      <h1 className="font-semibold text-2xl">{title}</h1>
      {state.done ? <p role="status">{state.done}</p> : children}
      {state.error && (
        <p role="alert" className="text-red-700">
          {state.error}
        </p>
      )}
      {!state.done && (
        <button type="submit" disabled={state.busy} className="rounded bg-stone-900 p-2 text-white">
          {button}
        </button>
      )}
    </form>
  );
}

export function Field({ label, ...input }: { label: string } & InputHTMLAttributes<HTMLInputElement>) {
  return (
    <label className="flex flex-col gap-1">
      {label}
      <input required className="rounded border border-stone-400 bg-white p-2" {...input} />
    </label>
  );
}
