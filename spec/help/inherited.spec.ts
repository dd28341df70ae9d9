import { existsSync } from 'node:fs';
import { ArgumentGroup, ColorArgument, Command, MutuallyExclusive, NamedArgument as N, SubCommands } from 'classargs';
import { manPages, markdown } from 'classargs/manual';
import { project, run } from '../support/files';
import { exitOutput, one, program } from '../support/parsing';

const output = ArgumentGroup('Output').MutuallyExclusive();
const speed = MutuallyExclusive();

@(Command('show').Description('Run %(PROG) often.').Epilog('See %(PROG) -h.'))
class Show {
  @N.Description('Unlike %(PROG) alone.') all = false;
}
@Command('tool')
class Tool {
  @output @N json = false;
  @output @N yaml = false;
  @speed @N fast = false;
  @speed @N slow = false;
  @SubCommands(Show) command?: Show;
}
const cli = program(Tool, { completionCommand: true });

test("a subcommand's help keeps the title and the rule of inherited groups", () => {
  expect(cli.help('show')).toMatch(
    /Output \(at most one\):\n +--json\n +--yaml\n\nInherited arguments:\n +--fast +\[not with --slow\]/,
  );
});

test('%(PROG) is replaced in every text', () => {
  expect(cli.help('show')).toMatch(/Run tool show often\.[^]*Unlike tool show alone\.[^]*See tool show -h\./);
  expect(cli.help() + markdown(cli)).not.toContain('PROG');
});

test('the manuals list the completion command', () => {
  for (const text of [markdown(cli), manPages(cli).get('tool.1')]) expect(text).toContain('Set up TAB completion');
});

test('--color in another letter case governs help under IgnoreCase', () => {
  expect(exitOutput(one(ColorArgument.IgnoreCase(), 'auto'), '--color=ALWAYS --help')).toContain('\x1b[');
});

(existsSync('/dev/full') ? test : test.skip).each(['--help', 'completion bash'])(
  '%s on a full disk says so',
  (line) => {
    const cwd = project({
      'app.js': "require('classargs').CLI(class {}, { completionCommand: true }).main(() => {});",
    });
    expect(run('sh', ['-c', `node app.js ${line} >/dev/full`], { cwd })).toMatchObject({
      status: 1,
      stderr: 'Error: The output cannot be written (ENOSPC).\n',
    });
  },
);
