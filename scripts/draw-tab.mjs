// Draws docs/tab.svg: types into fish in tmux, and copies what the screen then shows.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { buildSync } from 'esbuild';

const COLUMNS = 60;
const LINES = ['tasks ', 'tasks add --', 'tasks add --priority '];
const COLORS = { 32: '#7ee787', 33: '#e3b341', 34: '#79c0ff', 36: '#56d4dd' };

const home = mkdtempSync(join(tmpdir(), 'classargs-'));
const env = { HOME: home, PATH: `${home}/bin:${process.env.PATH}`, LANG: 'C.UTF-8' };
const tmux = (...words) => execFileSync('tmux', ['-S', join(home, 'tmux'), ...words], { env, encoding: 'utf8' });

function installExample() {
  buildSync({
    entryPoints: ['examples/tasks.ts'],
    outfile: join(home, 'bin/tasks'),
    bundle: true,
    platform: 'node',
    target: 'node20',
    keepNames: true,
    tsconfigRaw: {},
    banner: { js: '#!/usr/bin/env node' },
  });
  chmodSync(join(home, 'bin/tasks'), 0o755);
  execFileSync('tasks', ['completion', 'install', '--fish'], { env });
  mkdirSync(join(home, '.local/share/fish/generated_completions'), { recursive: true });
  writeFileSync(
    join(home, '.config/fish/config.fish'),
    `set fish_greeting; set fish_autosuggestion_enabled 0; set fish_color_command blue; set fish_color_param cyan
    set fish_pager_color_description yellow; function fish_prompt; set_color green; echo -n '$ '; set_color normal; end`,
  );
}

async function screenAfterTab(line) {
  tmux('send-keys', 'Escape');
  await setTimeout(300);
  tmux('send-keys', 'C-u', 'C-l', line, 'Tab');
  await setTimeout(1500);
  return tmux('capture-pane', '-p', '-e').trimEnd().split('\n');
}

function spans(row) {
  let fill = '';
  // eslint-disable-next-line no-control-regex -- the screen's colours are escape sequences
  return row.replace(/\x1b\[([\d;]*)m|([^\x1b]+)/g, (_, codes, text) => {
    if (text) return `<tspan${fill}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</tspan>`;
    for (const code of codes.split(';'))
      if (/^(?:0?|3\d)$/.test(code)) fill = COLORS[code] ? ` fill="${COLORS[code]}"` : '';
    return '';
  });
}

function picture(rows) {
  const [width, height] = [COLUMNS * 8.5 + 24, rows.length * 19 + 22];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="monospace" font-size="14" fill="#e6edf3">`,
    `<rect width="100%" height="100%" rx="6" fill="#161b22"/>`,
    ...rows.map((row, at) => `<text x="12" y="${25 + at * 19}" xml:space="preserve">${spans(row)}</text>`),
    '</svg>\n',
  ].join('\n');
}

installExample();
tmux('new-session', '-d', '-x', String(COLUMNS), '-y', '20', 'fish');
try {
  await setTimeout(1500);
  const rows = [];
  for (const line of LINES) rows.push('', ...(await screenAfterTab(line)));
  writeFileSync('docs/tab.svg', picture(rows.slice(1)));
} finally {
  tmux('kill-server');
  rmSync(home, { recursive: true, maxRetries: 5 });
}
