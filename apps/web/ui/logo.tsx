/** A plate with its corner cut away, and the offcut. */
export function LogoMark({ className = 'size-6' }: { className?: string }) {
  return (
    <svg viewBox="0 0 24 24" aria-hidden="true" className={className}>
      <path
        className="fill-ink"
        d="M3 3h6a12 12 0 0 0 12 12v6a2 2 0 0 1-2 2H3a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2Z"
      />
      <path className="fill-accent" d="M12 1h9a2 2 0 0 1 2 2v9A11 11 0 0 1 12 1Z" />
    </svg>
  );
}

export function Logo() {
  return (
    <span className="inline-flex items-center gap-2 font-semibold text-lg tracking-tight">
      <LogoMark />
      Offcut
    </span>
  );
}
