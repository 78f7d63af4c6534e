export type Value = number | string | null;

export interface Column {
  label: string;
  unit?: string;
  /** Decimals shown. Exports keep every digit. */
  digits?: number;
  hint?: string;
}

/** One table for the window, the clipboard, a CSV file and the terminal. */
export interface Table {
  title: string;
  columns: Column[];
  rows: Value[][];
  /** For a list of quantities, where each row has a format of its own. */
  rowFormats?: Column[];
}

export const headingOf = ({ label, unit }: Column): string => (unit ? `${label} (${unit})` : label);

export function formatValue(value: Value, digits = 3): string {
  if (value === null) return '–';
  return typeof value === 'string' ? value : value.toFixed(digits).replace(/^-(?=0\.?0*$)/, '');
}

export function formattedRows({ columns, rows, rowFormats }: Table): string[][] {
  return rows.map((row, r) =>
    row.map((value, c) => formatValue(value, (rowFormats?.[r] ?? columns[c]).digits)),
  );
}

/** A column of the table for each quantity, and a row for each record. */
export function tableOf<Row>(
  title: string,
  quantities: Partial<Record<keyof Row, Column>>,
  records: Row[],
): Table {
  const keys = Object.keys(quantities) as (keyof Row)[];
  return {
    title,
    columns: Object.values(quantities) as Column[],
    rows: records.map((record) => keys.map((key) => (record[key] ?? null) as Value)),
  };
}

/** A row for each quantity, and a column for each named record. */
export function listOf<Row>(
  title: string,
  quantities: Partial<Record<keyof Row, Column>>,
  records: Record<string, Row | null>,
): Table {
  const keys = Object.keys(quantities) as (keyof Row)[];
  const rowFormats = Object.values(quantities) as Column[];
  return {
    title,
    columns: [
      { label: 'Quantity' },
      ...Object.keys(records).map((label) => ({ label })),
      { label: 'Unit' },
    ],
    rows: keys.map((key, r) => [
      rowFormats[r].label,
      ...Object.values(records).map((record) => (record?.[key] ?? null) as Value),
      rowFormats[r].unit ?? '',
    ]),
    rowFormats,
  };
}

/** Text is aligned left, and numbers right. */
export const isNumeric = ({ rows }: Table, column: number): boolean =>
  rows.some((row) => typeof row[column] !== 'string');

export function toText(table: Table): string {
  const units = table.columns.map(({ unit }) => unit ?? '');
  const lines = [
    table.columns.map(({ label }) => label),
    ...(units.some(Boolean) ? [units] : []),
    ...formattedRows(table),
  ];
  const pads = table.columns.map((_, c) => {
    const width = Math.max(...lines.map((line) => line[c].length));
    return isNumeric(table, c)
      ? (text: string) => text.padStart(width)
      : (text: string) => text.padEnd(width);
  });
  return [
    table.title,
    ...lines.map((line) =>
      line
        .map((text, c) => pads[c](text))
        .join('  ')
        .trimEnd(),
    ),
  ].join('\n');
}

/** For spreadsheets. Text that they would take for a formula is kept as text. */
export function toDelimited({ columns, rows }: Table, delimiter: ',' | '\t'): string {
  const cell = (value: Value): string => {
    if (typeof value !== 'string') return value === null ? '' : String(value);
    const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return [columns.map(headingOf), ...rows]
    .map((row) => `${row.map(cell).join(delimiter)}\r\n`)
    .join('');
}

/** The byte-order mark makes Excel read the units' symbols as UTF-8. */
export const toCsv = (table: Table): string => `\uFEFF${toDelimited(table, ',')}`;
