import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCli } from 'classargs/testing';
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

/** The program with a set clock. */
const program = () => timelog({ journal: new Journal(), now: () => new Date('2026-03-02T12:00') });

/** Runs a line in the test's folder, which is also the home directory, and has the journal. */
const run = (line: string, answers?: string[]) =>
  runCli(program(), line, { cwd: folder, env: { HOME: folder, TIMELOG_FILE: 'journal.json' }, answers });

/** What each of these lines prints. */
async function outputOf(...lines: string[]) {
  const printed: string[] = [];
  for (const line of lines) {
    const { exitCode, stdout, stderr } = await run(line);
    expect([exitCode, stderr]).toEqual([0, '']);
    printed.push(stdout);
  }
  return printed;
}

test('every command is declared rightly', async () => {
  const cli = program();
  await cli.load();
  expect(() => cli.validate()).not.toThrow();
});

test('a missing project is asked for', async () => {
  expect(await run('start', ['site'])).toMatchObject({ questions: ['Which project?'], stdout: 'Started site.\n' });
});

test('a journal that cannot be written is reported', async () => {
  expect(await run('start site --file none/journal.json')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('Error: Cannot write the journal'),
  });
});

test('the clock runs from start to stop', async () => {
  expect(await outputOf('start site --at 2026-03-02T10:30', '', 'stop', '')).toEqual([
    'Started site.\n',
    'site has run for 1:30.\n',
    'Stopped site after 1:30.\n',
    'Nothing is running.\n',
  ]);
});

test('a report follows the config file, and the line beats that', async () => {
  await outputOf('start site --at 2026-03-02T09:00', 'stop --at 2026-03-02T10:00', 'start app --at 2026-03-02T11:45');
  writeFileSync(path('.timelogrc.json'), '{ "report": { "by": "day" } }');
  expect(await outputOf('report', 'report --by project -p app')).toEqual(['  1:15  2026-03-02\n', '  0:15  app\n']);
});

test("the project's file beats the user's, and its paths start from its own folder", async () => {
  for (const name of ['.config', 'project/src']) mkdirSync(path(name), { recursive: true });
  writeFileSync(path('.config/timelog.json'), '{ "file": "all.json", "report": { "by": "day" } }');
  writeFileSync(path('project/.timelogrc.json'), '{ "file": "hours.json" }');
  const inProject = (line: string) => runCli(program(), line, { cwd: path('project/src'), env: { HOME: folder } });
  await inProject('start site --at 2026-03-02T11:00');
  expect(readdirSync(path('project'))).toContain('hours.json');
  expect((await inProject('report')).stdout).toBe('  1:00  2026-03-02\n');
});

test('with --json, results and errors are JSON', async () => {
  const printed = await outputOf('start site --at 2026-03-02T11:00 --json', 'report --json');
  expect(printed.map((text) => JSON.parse(text))).toMatchObject([{ project: 'site' }, { site: 60 }]);
  expect(JSON.parse((await run('start app --json')).stderr)).toMatchObject({
    error: { code: 'still-running', details: { project: 'site' }, exitCode: 1 },
  });
});

test('a sheet can go to standard output', async () => {
  expect(await outputOf('publish -')).toEqual([expect.stringMatching(/^<!doctype html>/)]);
});

test('a dry run writes nothing', async () => {
  await outputOf('start site -n', '-n publish sheet.html');
  expect(readdirSync(folder)).toEqual([]);
});

test('a sheet shows notes as Markdown, and names as text', async () => {
  await outputOf("start '<b>' Fix the '*menu*'", 'publish sheet.html');
  expect(readFileSync(path('sheet.html'), 'utf8')).toContain('&lt;b&gt;</td><td>0:00</td><td>Fix the <em>menu</em>');
});

test('a damaged journal is reported and left as it is', async () => {
  writeFileSync(path('journal.json'), '[{');
  expect((await run('start site')).stderr).toContain('Error: Cannot read the journal');
  expect(readFileSync(path('journal.json'), 'utf8')).toBe('[{');
});

test('TAB offers the known projects', async () => {
  expect((await outputOf('start site', "completion complete -- report -p ''")).at(-1)).toBe('site\n');
});
