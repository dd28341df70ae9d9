import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { timelog } from '../src/cli';
import { Journal } from '../src/journal';

let folder: string;
const path = (name: string) => join(folder, name);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'timelog-'));
});

afterEach(() => {
  rmSync(folder, { recursive: true });
});

/** The program with a set clock, and with its files in the test's folder. */
function program(printed: string[] = []) {
  const print = (text: string) => void printed.push(text);
  const env = { HOME: folder, TIMELOG_FILE: path('journal.json') };
  const services = { journal: new Journal(), now: () => new Date('2026-03-02T12:00'), print };
  return timelog(services, { env, stdout: { write: print }, stderr: { write: print }, prompt: () => 'asked' });
}

async function run(...lines: string[]) {
  const printed: string[] = [];
  for (const line of lines) await program(printed).execute(line.match(/\S+/g) ?? []);
  return printed;
}

test('every command is declared rightly', async () => {
  const cli = program();
  await cli.load();
  expect(() => cli.validate()).not.toThrow();
});

test('a missing project is asked for', async () => {
  expect(await run('start')).toEqual(['Started asked.']);
});

test('a journal that cannot be written is reported', async () => {
  const printed: string[] = [];
  expect(await program(printed).execute(['start', 'site', '--file', path('none/journal.json')])).toBe(1);
  expect(printed.at(-1)).toContain('Error: Cannot write the journal');
});

test('the clock runs from start to stop', async () => {
  expect(await run('start site --at 2026-03-02T10:30', '', 'stop', '')).toEqual([
    'Started site.',
    'site has run for 1:30.',
    'Stopped site after 1:30.',
    'Nothing is running.',
  ]);
});

test('a report follows the config file, and the line beats that', async () => {
  await run('start site --at 2026-03-02T09:00', 'stop --at 2026-03-02T10:00', 'start app --at 2026-03-02T11:45');
  writeFileSync(path('settings.json'), '{ "report": { "by": "day" } }');
  const report = `report --config ${path('settings.json')}`;
  expect(await run(report)).toEqual(['  1:15  2026-03-02']);
  expect(await run(`${report} --by project -p app`)).toEqual(['  0:15  app']);
});

test('with --json, results and errors are JSON', async () => {
  const printed = await run('start site --at 2026-03-02T11:00 --json', 'report --json', 'start app --json');
  expect(printed.map((line) => JSON.parse(line))).toMatchObject([
    { project: 'site' },
    { site: 60 },
    { error: { code: 'command-error', exitCode: 1 } },
  ]);
});

test('a sheet can go to standard output', async () => {
  expect(await run('publish -')).toEqual([expect.stringMatching(/^<!doctype html>/)]);
});

test('a dry run writes nothing', async () => {
  expect(await run('start site -n', `-n publish ${path('sheet.html')}`)).toHaveLength(2);
  expect(['journal.json', 'sheet.html'].map(path).filter(existsSync)).toEqual([]);
});

test('a sheet shows notes as Markdown, and names as text', async () => {
  await run('start <b> Fix the *menu*', `publish ${path('sheet.html')}`);
  expect(readFileSync(path('sheet.html'), 'utf8')).toContain('&lt;b&gt;</td><td>0:00</td><td>Fix the <em>menu</em>');
});

test('a damaged journal is reported and left as it is', async () => {
  writeFileSync(path('journal.json'), '[{');
  expect(await run('start site')).toEqual([expect.stringContaining('Error: Cannot read the journal')]);
  expect(readFileSync(path('journal.json'), 'utf8')).toBe('[{');
});

test('TAB offers the known projects', async () => {
  await run('start site');
  expect(program().completeArgs(['-f', path('journal.json'), 'report', '-p', ''])).toEqual(['site']);
});
