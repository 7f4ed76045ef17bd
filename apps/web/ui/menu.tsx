'use client';
import { Check, ChevronDown, Ellipsis, type LucideIcon } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { type ButtonLook, buttonClass } from './button.tsx';
import { classes } from './classes.ts';
import { Link } from './link.tsx';

const GAP = 6;

interface MenuProps extends ButtonLook {
  label: string;
  /** What the button shows. Without it the button is only an icon. */
  text?: ReactNode;
  align?: 'start' | 'end';
  className?: string;
  children: ReactNode;
}

const itemsIn = (menu: HTMLElement): HTMLElement[] => [
  ...menu.querySelectorAll<HTMLElement>('[role^=menuitem]'),
];

/** Below the button if there is room, else above it, and always on the screen. */
function place(menu: HTMLElement, button: DOMRect, align: MenuProps['align']): void {
  const { offsetWidth: width, offsetHeight: height } = menu;
  const left = align === 'start' ? button.left : button.right - width;
  const top = button.bottom + GAP + height < innerHeight ? button.bottom + GAP : button.top - GAP - height;
  menu.style.left = `${scrollX + Math.max(GAP, Math.min(left, innerWidth - width - GAP))}px`;
  menu.style.top = `${scrollY + Math.max(GAP, top)}px`;
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const items = itemsIn(event.currentTarget);
  const at = items.findIndex((item) => item.matches(':focus'));
  const to = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
  if (event.key === 'Tab') event.currentTarget.hidePopover();
  if (to === undefined) return;
  event.preventDefault();
  event.stopPropagation();
  items.at(to)?.focus();
}

export function Menu({ label, text, icon, variant, size, align = 'end', className, children }: MenuProps) {
  const id = useId();
  const [button, menu] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const [isOpen, setOpen] = useState(false);
  const Icon = icon ?? (text ? undefined : Ellipsis);
  useLayoutEffect(() => {
    if (!isOpen || !menu.current || !button.current) return;
    place(menu.current, button.current.getBoundingClientRect(), align);
    itemsIn(menu.current)[0]?.focus({ preventScroll: true });
  }, [isOpen, align, button, menu]);

  return (
    <>
      <button
        ref={button}
        type="button"
        popoverTarget={id}
        // The toggle event comes later than the next key, which is meant for the items.
        onClick={(event) => {
          event.preventDefault();
          menu.current?.togglePopover();
          setOpen(Boolean(menu.current?.matches(':popover-open')));
        }}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        aria-label={label}
        className={classes(
          buttonClass({ variant: variant ?? (text ? 'secondary' : 'ghost'), size }, !text),
          className,
        )}
      >
        {Icon && <Icon />}
        {text}
        {text && <ChevronDown className="-mr-1 opacity-60" />}
      </button>
      <div
        ref={menu}
        id={id}
        popover="auto"
        role="menu"
        aria-label={label}
        onToggle={({ newState }) => setOpen(newState === 'open')}
        onKeyDown={moveFocus}
        onClickCapture={({ target, currentTarget }) => {
          if (target instanceof Element && target.closest('[role^=menuitem]')) currentTarget.hidePopover();
        }}
        className={classes(
          'absolute inset-auto max-h-[80dvh] w-max min-w-48 max-w-[min(20rem,95vw)] rounded-lg border bg-surface p-1',
          'text-left font-normal text-ink text-sm shadow-pop',
          !isOpen && 'invisible',
        )}
      >
        {isOpen && children}
      </div>
    </>
  );
}

interface MenuItemProps {
  icon?: LucideIcon;
  onSelect?(): unknown;
  href?: string;
  danger?: boolean;
  checked?: boolean;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, onSelect, href, danger, checked, children }: MenuItemProps) {
  const shared = {
    role: checked === undefined ? 'menuitem' : 'menuitemradio',
    'aria-checked': checked,
    tabIndex: -1,
    onClick: () => onSelect?.(),
    className: classes(
      'flex min-h-9 w-full items-center gap-2.5 rounded-md px-2.5 py-1.5 text-left outline-none',
      'hover:bg-sunken focus-visible:bg-sunken',
      danger && 'text-bad',
    ),
    children: (
      <>
        {Icon && <Icon className={classes('size-4 shrink-0', !danger && 'text-muted')} />}
        <span className="min-w-0 grow truncate">{children}</span>
        {checked && <Check className="size-4 shrink-0 text-accent-ink" />}
      </>
    ),
  };
  return href ? <Link href={href} {...shared} /> : <button type="button" {...shared} />;
}

export const MenuSeparator = () => <hr className="-mx-1 my-1" />;

export function MenuLabel({ children }: { children: ReactNode }) {
  return <div className="truncate px-2.5 py-1.5 text-muted text-xs">{children}</div>;
}
