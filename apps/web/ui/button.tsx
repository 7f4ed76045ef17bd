import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { classes } from './classes.ts';
import { Link } from './link.tsx';
import { useHydrated } from './use-hydrated.ts';

const VARIANTS = {
  primary: 'border-transparent bg-accent text-on-accent shadow-card hover:bg-accent-ink',
  secondary: 'border-edge bg-surface text-ink shadow-card hover:bg-sunken',
  ghost: 'border-transparent text-muted hover:bg-sunken hover:text-ink',
  danger: 'border-bad/50 bg-surface text-bad shadow-card hover:bg-bad-soft',
};
const SIZES = {
  sm: 'h-8 gap-1.5 px-2.5 text-[0.8125rem]',
  md: 'h-9 gap-2 px-3.5',
  lg: 'h-11 gap-2 px-5 text-base',
};
const SQUARES = { sm: 'size-8', md: 'size-9', lg: 'size-11' };

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
}

export function buttonClass({ variant = 'secondary', size = 'md' }: ButtonLook, isSquare = false): string {
  return classes(
    'inline-flex shrink-0 select-none items-center justify-center whitespace-nowrap rounded-md border font-medium',
    'transition-colors disabled:pointer-events-none disabled:opacity-50 [&>svg]:size-4 [&>svg]:shrink-0',
    'aria-pressed:border-accent/40 aria-pressed:bg-accent-soft aria-pressed:text-accent-ink',
    VARIANTS[variant],
    (isSquare ? SQUARES : SIZES)[size],
  );
}

interface ButtonProps extends ButtonLook, ComponentProps<'button'> {
  /** It shows a spinner and ignores presses, but keeps the focus. */
  busy?: boolean;
  pressed?: boolean;
}

export function Button({
  variant,
  size,
  icon: Icon,
  busy,
  pressed,
  className,
  children,
  ...rest
}: ButtonProps) {
  return (
    <button
      type="button"
      aria-pressed={pressed}
      aria-disabled={busy || undefined}
      className={classes(buttonClass({ variant, size }), className)}
      {...rest}
      disabled={!useHydrated() || rest.disabled}
      onClick={busy ? (event) => event.preventDefault() : rest.onClick}
    >
      {busy ? <LoaderCircle className="animate-spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

type IconButtonProps = Omit<ButtonProps, 'busy' | 'children'> & { label: string; icon: LucideIcon };

export function IconButton({
  label,
  icon: Icon,
  variant = 'ghost',
  size,
  pressed,
  className,
  ...rest
}: IconButtonProps) {
  return (
    <button
      type="button"
      aria-label={label}
      aria-pressed={pressed}
      title={label}
      className={classes(buttonClass({ variant, size }, true), className)}
      {...rest}
      disabled={!useHydrated() || rest.disabled}
    >
      <Icon />
    </button>
  );
}

type ButtonLinkProps = ButtonLook & ComponentProps<'a'> & { href: string };

export function ButtonLink({ variant, size, icon: Icon, className, children, ...rest }: ButtonLinkProps) {
  const Anchor = rest.download ? 'a' : Link;
  return (
    <Anchor className={classes(buttonClass({ variant, size }), className)} {...rest}>
      {Icon && <Icon />}
      {children}
    </Anchor>
  );
}
