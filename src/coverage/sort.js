// Sorts the table of files by the column whose heading is pressed.
/// <reference lib="dom" />
const headings = [...document.querySelectorAll('#files th')];
const body = /** @type {HTMLTableSectionElement} */ (document.querySelector('#files tbody'));
headings.forEach((heading, column) =>
  heading.addEventListener('click', () => {
    const sign = heading.ariaSort === 'ascending' ? -1 : 1;
    headings.forEach((other) => other.removeAttribute('aria-sort'));
    heading.ariaSort = sign > 0 ? 'ascending' : 'descending';
    const rows = [...body.rows].map((row) => ({ row, text: row.cells[column]?.textContent ?? '' }));
    rows.sort((a, b) => sign * (column === 0 ? a.text.localeCompare(b.text) : parseFloat(a.text) - parseFloat(b.text)));
    rows.forEach(({ row }) => body.append(row));
  }),
);
