/** The part of a terminal that the progress line needs. */
export interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const CLEAR_LINE = '\r\u001b[K';
const REDRAW_MS = 200;

/** Keeps one line up to date, on a terminal only. Returns the function that removes it. */
export function showProgress(describe: () => string, screen: Screen = process.stderr): () => void {
  if (!screen.isTTY || process.env.TERM === 'dumb') return () => {};
  // A line that wrapped could not be taken back.
  const draw = (): unknown => screen.write(CLEAR_LINE + describe().slice(0, (screen.columns || 80) - 1));
  const timer = setInterval(draw, REDRAW_MS).unref();
  draw();
  return () => {
    clearInterval(timer);
    screen.write(CLEAR_LINE);
  };
}
