import { Badge } from '../../ui/badge.tsx';

/** As it heads the remnant's label. */
export function RemnantCode({ code, className }: { code?: string | null; className?: string }) {
  return (
    code && (
      <Badge tone="info" className={className}>
        <span className="font-mono">{code}</span>
      </Badge>
    )
  );
}
