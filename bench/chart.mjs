import { writeFileSync } from 'node:fs';

/** Draws one bar for each value, shortest first. */
export function writeChart(path, title, values) {
  const rows = Object.entries(values).sort(([, a], [, b]) => a - b);
  const scale = 440 / rows.at(-1)[1];
  const bars = rows.map(([name, value], at) => {
    const [y, width] = [44 + at * 24, Math.round(value * scale)];
    return `<text x="120" y="${y + 13}" text-anchor="end">${name}</text>
<rect x="130" y="${y}" width="${width}" height="17" fill="${name === 'classargs' ? '#0969da' : '#afb8c1'}"/>
<text x="${136 + width}" y="${y + 13}">${value.toFixed(1)}</text>`;
  });
  writeFileSync(
    path,
    `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="${54 + rows.length * 24}" font-family="sans-serif" font-size="13">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="24" font-weight="bold">${title}</text>
${bars.join('\n')}
</svg>\n`,
  );
}
