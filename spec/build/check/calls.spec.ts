// How the calls of a block of shell code are found and judged.
import {
  Command,
  ConfigFile,
  decorate,
  Default,
  existingFile,
  Integer,
  inRange,
  MutuallyExclusive,
  NamedArgument as N,
  PositionalArgument as P,
  SubCommands,
} from 'classargs';
import { Duration, InputFile } from 'classargs/values';
import { fields, one, program } from '../../support/parsing';
import { callsIn, judgeOf } from './steps';

@Command('copy', 'cp')
class Copy {
  @P source = '';
  @P target = '';
  @(N('force', 'f').FormerNames('overwrite')) force = false;
  @N.AllowedValues('min', 'max') level = 'min';
  @(N('jobs', 'j').Type(Integer).Validation(inRange(1, 8))) jobs = 1;
  @N.Type(Duration) timeout = 0;
  @N.Deprecated('Use --force.') hard = false;
}

@Command('run')
class Run {
  @P.Greedy() words: string[] = [];
}

@(Command('old').Deprecated('Use copy.'))
class Old {}

@(Command('tool').Version('1'))
class Tool {
  @N('verbose', 'v') verbose = false;
  @(SubCommands(Copy, Run, Old).Required()) command!: Copy | Run | Old;
}

const judge = judgeOf(program(Tool, { completionCommand: true, helpCommand: true }));
const FROCE = "Unknown argument '--froce'. Did you mean '--force'?";

test.each([
  'CALL',
  '$ CALL\nsome output\ntool is no call here',
  'me@host:~/src$ CALL',
  'A=1 B="x y" CALL',
  'sudo -u root -E CALL',
  'npx -y CALL',
  'env A=1 time CALL',
  'cat x | CALL',
  '> CALL\noutput',
  '$ for each in *; do\n>   CALL\n> done',
  'yarn CALL',
  'timeout -s INT 5 CALL',
  'CALL // a note',
  'CALL -> a result',
  'cat <<file>>\nCALL',
  'cat x |\n  CALL',
  '$ cd x &&\n> CALL',
  'cd x; CALL &',
  'if CALL; then echo ok; fi',
  'for each in *; do CALL; done',
  'x=$(CALL)',
  'echo "it is $(CALL)"',
  'diff <(CALL) b',
  '(cd x && CALL)',
  './dist/CALL',
  'CALL > out.txt 2>&1 <in.txt',
  'CALL <in.txt >out.txt',
  'CALL # tool --nope',
  'CALL <<EOF\ntool --nope\nEOF',
  "# don't\nCALL",
])('%j has one call', (form) => {
  const faults = ['--force', '--froce'].map((name) => judge(form.replace('CALL', `tool copy ${name} a b`)));
  expect(faults).toEqual([[undefined], [FROCE]]);
});

test.each(['npx tool@latest', 'npx @acme/tool@1.2', 'pnpm dlx @acme/tool', 'npm exec tool --'])(
  '%s starts the program',
  (start) => {
    expect(judge(`${start} copy --froce a b`)).toEqual([FROCE]);
  },
);

test.each([
  'npm install tool',
  'echo tool --nope',
  'echo "a; tool --nope"',
  'tools --nope',
  'tool=3',
  'tool() { echo; }',
  'src/tool',
  'sudo apt install tool',
  'Usage: tool --nope',
])('%j has no call', (code) => expect(judge(code)).toEqual([]));

test('a call has the line of its first word', () => {
  const code = 'a\ntool a \\\n  b\n\necho "x\ny" && tool b';
  expect(callsIn(code, { commands: ['tool'], packageName: undefined }).map(({ line }) => line)).toEqual([1, 5]);
});

test.each([
  'tool copy a \\\n  --force b',
  "tool copy 'a b' \"c \\\" d\" --level=m'a'x",
  'tool copy $A "${B}" --level $LEVEL -j$N --timeout=$(cat t) --jobs `nproc`',
  'tool copy *.txt',
  'tool copy {a,b}.txt',
  'tool copy <source file> <target> --level <min|max> --jobs "<n>"',
  'tool copy a b --jobs ${{ matrix.jobs }}',
  'tool copy "$@"',
  'tool copy <options> a b',
  'tool copy --$FLAG a b',
  'tool <command> --force',
  'tool <command> --help',
  'tool help <command>',
  'tool [options] <command> [--level <level>]',
  'tool copy [-f | --level min|max] [--[no-]force] [--jobs=N] FILE...',
  'tool copy (--force|--level max) ...',
  'tool COMMAND [ARGS]...',
  'tool run git [--anything] ...',
  'tool run ls --all',
  'tool cp --help',
  'tool COMMAND --help',
  'tool command [--options]',
  'tool copy A B -j N --level=LEVEL --timeout {time}',
  'tool copy a b -j (nproc)',
  'tool copy a `# note` \\\n b',
  'tool copy|run <file>',
  'tool copy -f/--force',
  'tool [copy|run] ...',
  'tool --version',
  'tool help copy',
  'eval "$(tool completion init --bash)"',
])('%j is sound', (code) => expect(judge(code)).toEqual([undefined]));

test.each([
  ['tool copy a', "Missing required argument 'target'."],
  ['tool copy $A', "Missing required argument 'target'."],
  ['tool', 'A command is required.'],
  ['tool copy a b c', "'c'"],
  ['tool copy $A $B --level mx', "Invalid value 'mx' for argument '--level'. Did you mean 'max'?"],
  ['tool copy a b -j 9', 'from 1 to 8'],
  ['tool copy a b --timeout 30', 'has no unit'],
  ['tool copy a b --overwrite', "'--force'"],
  ['tool copy a b --hard', 'Use --force.'],
  ['tool copy a b --level MAX', "Did you mean 'max'?"],
  ['tool copy SRC DST --froce', FROCE],
  ["tool copy it's --froce", FROCE],
  ['tool (cpy|run) ...', "Unknown command 'cpy'."],
  ['tool old', 'Use copy.'],
  ['tool old --help', 'Use copy.'],
  ['tool cpy --help', "Unknown command 'cpy'."],
  ['tool help cpy', "Unknown command 'cpy'."],
  ['tool copy --froce --help', FROCE],
  ['tool copy [--froce] <file>...', FROCE],
  ['tool copy [-f|--froce] ...', FROCE],
  ['tool copy [--overwrite] ...', "'--force'"],
  ['tool cpy [--force] ...', "Unknown command 'cpy'."],
  ['tool <command> --nope', "Unknown argument '--nope'."],
  ['tool copy a b <third>', "'<third>'"],
  ['tool completion init --bsh', "Did you mean '--bash'?"],
])('%j is a fault', (code, fault) => expect(judge(code)).toEqual([expect.stringContaining(fault)]));

test("none of the author's code runs, and no file is read", () => {
  const ran = jest.fn(() => {
    throw new Error('It has run.');
  });
  const cli = fields(
    {
      a: [N.Parse(ran).Validation(ran).Action(ran)],
      b: [N.Type(ran).PreValidation(ran)],
      file: [N.Type(InputFile)],
      path: [N.Type(String).Validation(existingFile())],
      config: [ConfigFile({ parse: ran }), 'missing.json'],
    },
    { responseFiles: true },
    Command('tool').Validation(ran),
  );
  expect(judgeOf(cli)('tool -a 1 -b 2 --file none --path none --config none; tool @none')).toEqual([
    undefined,
    undefined,
  ]);
  expect(ran).not.toHaveBeenCalled();
});

test.each([
  ['nothing', one(N.Required(), ''), expect.stringContaining('Missing')],
  ['a variable', one(N.Required().EnvFallback('X'), ''), undefined],
  ['a prefixed variable', one(N.Required(), '', { envPrefix: 'T' }), undefined],
  ['a prompt', one(N.Required(), '', { prompt: () => 'x' }), undefined],
  ['a config file', fields({ x: [N.Required(), ''], config: [ConfigFile(), ''] }), undefined],
  ["a rival's variable", fields({ x: [N.Required(), ''], y: [N.ConflictsWith('x').EnvFallback('Y'), ''] }), undefined],
])('a required argument that %s could give', (_, cli, fault) => expect(judgeOf(cli)('tool')).toEqual([fault]));

test('rules are checked, as far as the values are known', () => {
  const group = MutuallyExclusive();
  const judgeRules = judgeOf(
    fields({ a: [[group, N], false], b: [[group, N], false], c: [N.Requires({ mode: 'x' }), false], mode: [N, ''] }),
  );
  const isFault = (line: string) => judgeRules(line)[0] !== undefined;
  const lines = ['tool -ab', 'tool -a=$ON -b', 'tool -c', 'tool -c --mode y', 'tool -c --mode x', 'tool -c --mode $M'];
  expect(lines.map(isFault)).toEqual([true, false, true, true, false, false]);
});

test("a default subcommand's arguments need no name before them", () => {
  const Root = decorate(class {}, { command: SubCommands(Default(Copy), Run) } as any);
  expect(judgeOf(program(Root))('tool -f a b; tool $A b --level mid')).toEqual([
    undefined,
    expect.stringContaining("'mid'"),
  ]);
});
