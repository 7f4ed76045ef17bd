import { type Area, COLORS, type Report } from './report.ts';

export interface Column<Row> {
  readonly heading: string;
  /** In points. The one column without it takes the rest. */
  readonly width?: number;
  readonly isFigure?: boolean;
  readonly text?: (row: Row) => string;
  /** A small line under the text. */
  readonly note?: (row: Row) => string;
  readonly draw?: (row: Row, cell: Area) => void;
}

export interface Table<Row> {
  readonly title: string;
  readonly color?: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
}

const LINE = 11;
const NOTE_SIZE = 7.5;
const PADDING = 5;
const MOST_LINES = 6;
const HEAD_HEIGHT = 46;
const PICTURE_ROW = 24;

/** Draws a table from `top` down, over as many pages as it takes, and returns where it ends. */
export function drawTable<Row>(report: Report, table: Table<Row>, top: number): number {
  const { columns } = table;
  const { body } = report;
  const rest = body.width - columns.reduce((sum, { width = 0 }) => sum + width, 0);
  const widths = columns.map(({ width }) => width ?? rest);
  const lefts = widths.map((_, index) => widths.slice(0, index).reduce((sum, width) => sum + width, body.x));
  const writeCell = (text: string, index: number, y: number, color: string, size?: number): void => {
    const { isFigure } = columns[index];
    const x = lefts[index] + (isFigure ? widths[index] - PADDING : PADDING);
    report.write(text, x, y, { color, size, align: isFigure ? 'right' : 'left' });
  };
  const drawHead = (y: number, title: string): number => {
    report.write(title, body.x, y + 24, { size: 12, bold: true, color: table.color });
    for (const [index, { heading }] of columns.entries()) writeCell(heading, index, y + 41, COLORS.faint);
    report.rule(y + HEAD_HEIGHT, COLORS.faint);
    return y + HEAD_HEIGHT;
  };

  let y = top;
  table.rows.forEach((row, position) => {
    const cells = columns.map(({ text }, index) =>
      report.wrap(text?.(row) ?? '', widths[index] - 2 * PADDING, MOST_LINES),
    );
    const notes = columns.map(({ note }, index) =>
      note?.(row) ? report.wrap(note(row), widths[index] - 2 * PADDING, 2, { size: NOTE_SIZE }) : [],
    );
    const heights = cells.map((lines, index) => LINE * (lines.length + notes[index].length));
    const textHeight = Math.max(...heights) + 6;
    const height = Math.max(textHeight, columns.some(({ draw }) => draw) ? PICTURE_ROW : 0);
    if (y + height + (position === 0 ? HEAD_HEIGHT : 0) > body.y + body.height) {
      report.pdf.addPage();
      y = drawHead(body.y - 12, position === 0 ? table.title : `${table.title}, continued`);
    } else if (position === 0) y = drawHead(y, table.title);
    cells.forEach((lines, index) => {
      const first = y + (height - heights[index]) / 2 + 8.5;
      for (const [line, text] of lines.entries())
        if (text) writeCell(text, index, first + line * LINE, COLORS.ink);
      for (const [line, text] of notes[index].entries())
        writeCell(text, index, first + (lines.length + line) * LINE - 1, COLORS.faint, NOTE_SIZE);
      columns[index].draw?.(row, { x: lefts[index], y: y + 2, width: widths[index], height: height - 4 });
    });
    y += height;
    report.rule(y);
  });
  return y;
}
