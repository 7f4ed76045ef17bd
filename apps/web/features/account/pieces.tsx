'use client';
import type { ComponentProps, ReactNode } from 'react';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/field.tsx';

export function Greeting({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className="wrap-anywhere">
      <h1 className="font-semibold text-2xl tracking-tight">{title}</h1>
      {children && <p className="mt-1.5 text-muted">{children}</p>}
    </div>
  );
}

export function SubmitButton(props: ComponentProps<typeof Button>) {
  return <Button type="submit" variant="primary" size="lg" className="mt-1" {...props} />;
}

export function EmailField(props: Partial<ComponentProps<typeof TextField>>) {
  return <TextField label="Email" name="email" type="email" autoComplete="email" required {...props} />;
}

export function NewPasswordField({
  label = 'Password',
  name = 'password',
}: {
  label?: string;
  name?: string;
}) {
  return (
    <TextField
      label={label}
      name={name}
      type="password"
      autoComplete="new-password"
      required
      minLength={8}
      hint="At least 8 characters."
    />
  );
}
