/** A number with a decimal point or comma. "1,250" is one thing in Ohio and another in Bavaria, and is refused. */
export function readDecimal(text: string): number | undefined {
  const typed = text.trim().replace('−', '-');
  if (!/^[-+]?(\d+([.,]\d*)?|[.,]\d+)$/.test(typed) || /^[-+]?[1-9]\d{0,2},\d{3}$/.test(typed))
    return undefined;
  return Number(typed.replace(',', '.'));
}
