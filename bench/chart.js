// Draws results as a bar chart in SVG, to one linear scale, in colours that read on light and dark pages.

const [WIDTH, ROW, LABELS, LONGEST_BAR] = [720, 26, 220, 420];

/** @param {string} title @param {import('./measure.js').Result[]} results */
export function chart(title, results) {
  const sorted = results.toSorted((a, b) => a.milliseconds - b.milliseconds);
  const slowest = Math.max(...sorted.map((it) => it.milliseconds));
  const rows = sorted.map(({name, milliseconds}, index) => {
    const [top, length] = [(index + 1) * ROW + 6, Math.max(1, Math.round((milliseconds / slowest) * LONGEST_BAR))];
    const isOurs = name.startsWith('weir');
    return `<g font-weight="${isOurs ? 'bold' : 'normal'}">
  <text x="${LABELS - 8}" y="${top + 14}" text-anchor="end">${name}</text>
  <rect x="${LABELS}" y="${top}" width="${length}" height="18" fill="${isOurs ? '#1f8fdd' : '#9aa4ad'}"/>
  <text x="${LABELS + length + 6}" y="${top + 14}">${Math.round(milliseconds).toLocaleString('en')} ms</text>
</g>`;
  });
  const size = `width="${WIDTH}" height="${(rows.length + 1) * ROW + 8}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#768390">
<text x="${LABELS}" y="18">${title}</text>
${rows.join('\n')}
</svg>
`;
}
