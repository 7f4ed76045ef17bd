import type { ParametersOf, WarningCode } from './catalogue.ts';
import type { Warning } from './warning.ts';

/** One of Offcut's own warnings, whose code gives the type of its parameters. */
export type KnownWarning<Code extends WarningCode = WarningCode> = {
  [Each in Code]: { readonly code: Each; readonly message: string; readonly parameters: ParametersOf<Each> };
}[Code];

/** False also for a warning of that code that was stored without parameters. */
export function isWarning<Given extends Warning, Code extends WarningCode>(
  warning: Given,
  code: Code,
): warning is Given & KnownWarning<Code> {
  return warning.code === code && Boolean(warning.parameters);
}
