import { join } from 'node:path';
import { ArgumentGroup, CLI, Command, decorate, NamedArgument, SubCommands } from 'classargs';
import { manPages, markdown } from 'classargs/manual';
import MarkdownIt from 'markdown-it';
import { Tool } from '../support/fixtures/described';
import { describeWith, folder, output, run } from '../support/files';
import { fields, program } from '../support/parsing';

const TRICKY = [
  '.SH not a heading',
  "'br no request",
  'C:\\new\\fB \\" x',
  'a | b <b>bold</b> &amp;',
  '# *stars* _low_ `ticks` [a](b) ~~c~~',
  '1. one',
  '- dash',
  '===',
  'é 日本 🎉 "q"',
];
const text = TRICKY.join('\n');
const tricky = fields(
  {
    x: [
      [
        ArgumentGroup('.G "t" <i>').Description(text),
        NamedArgument.Description(`${text}\n\n\n\x1b[1mnext\x07`).Placeholder('`<b>`'),
      ],
      '',
    ],
  },
  {},
  Command('odd').Description(text).Epilog(text).Version('1 "x"').Example('.odd ``` \\n', text).Usage(".odd '|'"),
);
const empty = fields({}, { addHelpArgument: false }, Command('empty'));
const tool = program(Tool);

test('there is a page for each visible command', () => {
  expect([...manPages(tool).keys()]).toEqual(['tool.1', 'tool-build.1', 'tool-status.1', 'tool-pack.1']);
});

test("hidden things and secrets' values stay out", () => {
  for (const manual of [[...manPages(tool).values()].join(''), markdown(tool)]) {
    expect(manual).toContain('token');
    expect(manual).not.toMatch(/internal|hunter2/);
  }
});

test('the date can be fixed', () => {
  expect(manPages(empty, { date: new Date(0) }).get('empty.1')).toContain(' 1 1970-01-01 ');
  process.env.SOURCE_DATE_EPOCH = '86400';
  const page = manPages(empty).get('empty.1');
  delete process.env.SOURCE_DATE_EPOCH;
  expect(page).toContain(' 1 1970-01-02 ');
});

test("a page's name stays inside its directory, and two commands cannot share one", () => {
  const named = (name: string, ...subcommands: any[]) =>
    decorate(
      class {
        command: any;
      },
      subcommands.length > 0 ? { command: SubCommands(...subcommands) } : {},
      Command(name),
    );
  expect([...manPages(CLI(named('../a', named('b/c')))).keys()]).toEqual(['_._a.1', '_._a-b_c.1']);
  expect(() => manPages(CLI(named('a', named('b-c'), named('b', named('c')))))).toThrow(
    'Two commands would have the man page a-b-c.1',
  );
});

describeWith('mandoc')('in mandoc', () => {
  const pages = Object.fromEntries([tool, tricky, empty].flatMap((cli) => [...manPages(cli)]));
  const directory = folder(pages);
  // Bold is a character struck twice.
  const shown = (file: string) =>
    output('mandoc', ['-T', 'utf8', '-O', 'width=200', join(directory, file)]).replace(/.[\b]/gu, '');

  test.each(Object.keys(pages))('%s has no warnings', (file) => {
    expect(run('mandoc', ['-T', 'lint', '-W', 'warning', join(directory, file)])).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  test("the author's text stays text", () => {
    const lines = shown('odd.1')
      .split('\n')
      .map((line) => line.trim());
    for (const line of TRICKY) expect(lines.filter((each) => each === line)).toHaveLength(5);
    expect(lines).toEqual(expect.arrayContaining([".odd '|'", '.odd ``` \\n', 'next\\x07']));
  });

  test('a page has what help has', () => {
    expect(shown('tool-build.1')).toMatch(
      /-j, --jobs <jobs>\s+How many files to work on at once. \[from 1 to 64\] \[default: 4\] \[env: TOOL_JOBS\]/,
    );
    expect(shown('tool.1')).toContain('tool-build(1), tool-status(1), tool-pack(1)');
  });
});

describe('rendered as Markdown', () => {
  const renderer = new MarkdownIt({ html: true });

  test("the author's text stays text", () => {
    const html = renderer.render(markdown(tricky));
    for (const line of TRICKY) expect(html.split(renderer.utils.escapeHtml(line))).toHaveLength(6);
    expect(html).toContain('<code>-x `&lt;b&gt;`</code>');
    expect(html).toContain('.odd ``` \\n\n</code>');
    expect(html).not.toMatch(/<(b|i|em|a|ol|s)[ >]/);
  });

  test('each command has a heading', () => {
    expect(renderer.render(markdown(tool)).match(/(?<=<h[12]>)tool[^<]*/g)).toEqual([
      'tool',
      'tool build',
      'tool status',
      'tool pack',
    ]);
    expect(markdown(empty)).toBe('# empty\n\n```text\nempty\n```\n');
  });
});
