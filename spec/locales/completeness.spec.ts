// The texts that generated programs do not come to, in the pseudo-language. The author's and the user's words start with x.
import {
  ArgumentGroup,
  ColorArgument,
  Command,
  ConfigFile,
  ConfigKey,
  decorate,
  Default,
  existingDirectory,
  existingFile,
  Injected,
  inRange,
  Integer,
  JsonArgument,
  MapOf,
  matches,
  NamedArgument as N,
  PositionalArgument,
  SubCommands,
  writableFile,
} from 'classargs';
import { configSchema, manPages } from 'classargs/manual';
import { ByteSize, Duration, InputFile, OutputFile } from 'classargs/values';
import { folder } from '../support/files';
import { capture, fields, words } from '../support/parsing';
import { asked, pseudo, strayWords } from './pseudo-language';

const home = folder({
  'xdir/': '',
  xfile: 'x',
  xbytes: Uint8Array.of(0x78, 0x0a, 0xff, 0x78),
  xwide: Uint8Array.of(0xff, 0xfe, 0, 0, 0x78, 0, 0, 0),
  xnul: 'x\0 \0x\0\n\0',
  xbinary: 'x\0',
  xsyntax: '{"xnum" 1}',
  xhash: '# x',
  xcomment: '/* x',
  xsingle: "{'x': 1}",
  xopen: '{"x',
  xescape: '{"x": "\\x"}',
  xarray: '[]',
  xtwice: '{"xnum": 1, "xnum": 2}',
  xunknown: '{"xnun": 1}',
  xtype: '{"xlist": [null]}',
  xnested: '{"xconfig": "x"}',
  xformer: '{"xold": 1, "xnum": 2}',
  xshape: '{"xkey": 1}',
  xmerge: '{"xlist": ["x", "x"]}',
  xquote: '"x',
  xcurly: '“x x”',
  '.config/fish/completions/xforeign.fish': 'x',
});

const refusing = {
  '~standard': { version: 1, vendor: 'x', validate: () => ({ issues: Array(7).fill({ message: 'xwrong' }) }) },
};
const group = ArgumentGroup('xgroup').MutuallyExclusive();
const subcommand = (command: any, members = {}) => decorate(class {}, members, command);

const FIELDS: Parameters<typeof fields>[0] = {
  xnum: [N.Type(Integer).Validation(inRange(1, 5)).FormerNames('xold').EnvFallback('XNUM'), 1],
  xbool: [N.Local().BypassRequired(), false],
  xdate: [N.Type(Date)],
  xurl: [N.Type(URL)],
  xmap: [N.Type(MapOf(String))],
  xlist: [N.Type([String]).Merge().MaxNumberOfValues(2), []],
  xcode: [[group, N.Validation(matches(/^x\d/)).Deprecated('xadvice')], ''],
  xmode: [[group, N.AllowedValues('xverylongfirst', 'xverylongsecond').IgnoreCase().AllowNoValue('xverylongfirst')]],
  xfile: [N.Validation(existingFile({ extensions: ['x', 'xx'] })), ''],
  xdir: [N.Validation(existingDirectory()), ''],
  xnew: [N.Validation(writableFile()), ''],
  xtime: [N.Type(Duration).Validation(inRange(0, Infinity))],
  xsize: [N.Type(ByteSize)],
  xin: [N.Type(InputFile)],
  xout: [N.Type(OutputFile)],
  xdeep: [N.Type(OutputFile.withParents)],
  xjobs: [(N as any)['~reflect']({ type: { '~type': 'literals', of: [['xauto'], Number] } })],
  xcheck: [N.Validation(Object.assign(() => false, { description: 'xrule' })), ''],
  xconfig: [ConfigFile(), ''],
  xkey: [ConfigKey(refusing as any)],
  color: [ColorArgument, 'auto'],
  json: [JsonArgument, false],
  command: [
    SubCommands(
      Default(
        Injected(
          subcommand(Command('xrun'), { xteam: N.Type(String), xrest: PositionalArgument.Type([String]).Optional() }),
        ),
      ),
      subcommand(Command('xgone').Deprecated()),
      subcommand(Command('xnever').Validation(() => false)),
    ),
  ],
};

function tool() {
  const { printed, config } = capture();
  const settings = {
    ...config,
    env: { HOME: home },
    messages: pseudo,
    helpWidth: Infinity,
    verboseHelp: true,
    responseFiles: true,
    completionCommand: true,
    helpCommand: true,
    create: (Class) => new Class(),
  };
  return { printed, cli: fields(FIELDS, settings, Command('xtool').Version('1').Example('xtool').Epilog('xend')) };
}

/** Names that a user types, the units of a defined type's values, and the names of encodings and of system errors. */
const NAMES = `h help version color always auto never json completion install uninstall init complete bash zsh tcsh fish nu elvish
  powershell command name commandName completer completerPath path static dry run words s d utf enoent https`;

function expectOnlyOwnWords(text: string, ...known: string[]) {
  expect(text).toContain('«');
  expect(strayWords(text.replaceAll(home, ''), NAMES, ...known).filter((word) => !word.startsWith('x'))).toEqual([]);
}

const inHome = (line: string) => words(line).map((word) => word.replace('~', `${home}/`));

test.each([
  ['--help', 'titleConfigKeys'],
  ['xgone --help', 'commandIsDeprecated'],
  ['xgone', 'deprecatedCommand'],
  ['xnever', 'invalidCommand'],
  ['--xcode x1', 'deprecatedArgument'],
  ['--xold 2', 'renamedArgument'],
  ['--xteam x xgone', 'commandReadAsValue'],
  ['xgone --xbool', 'hintOwnerAbove'],
  ['--xnum 9', 'outOfRange'],
  ['--xnum 1,5', 'expectedNumber'],
  ['--xnum 99999999999999999999', 'numberInexact'],
  ['--xbool=x', 'expectedBoolean'],
  ['--xdate x', 'expectedDate'],
  ['--xdate 2025-02-30', 'noSuchDay'],
  ['--xurl x.xx:80', 'urlWithoutScheme'],
  ['--xmap x', 'expectedEntry'],
  ['--xcode xx', 'patternMismatch'],
  ['--xcheck x', 'expectedChecked'],
  ['--xfile ~xfile', 'fileWrongExtension'],
  ['--xfile ~xdir', 'fileIsDirectory'],
  ['--xdir ~xfile', 'directoryIsFile'],
  ['--xdir ~xnone', 'directoryMissing'],
  ['--xnew ~xfile', 'fileExists'],
  ['--xout ~xnone/x', 'parentMissing'],
  ['--xdeep ~xfile/x/x', 'parentIsFile'],
  ['--xjobs x', 'anyOfType'],
  ['--help', 'noteRepeatable'],
  ['--xin ~xnone', 'fileMissing'],
  ['--xin ~xbytes', 'textInvalid'],
  ['--xin ~xwide', 'textIsUtf32'],
  ['--xin ~xnul', 'inputUnmarkedUtf16'],
  ['--xout ~xresult', 'outputWrittenTwice'],
  ['--xtime 5', 'durationWithoutUnit'],
  ['--xtime 5x', 'durationUnknownUnit'],
  ['--xtime 1s1d', 'durationUnitOrder'],
  ['--xsize x', 'expectedSize'],
  ['--xsize 1.5', 'sizeNotWhole'],
  ['--xconfig ~xsyntax', 'jsonExpected'],
  ['--xconfig ~xhash', 'jsonHashComment'],
  ['--xconfig ~xcomment', 'jsonOpenComment'],
  ['--xconfig ~xsingle', 'jsonWrongQuotes'],
  ['--xconfig ~xopen', 'jsonOpenText'],
  ['--xconfig ~xescape', 'jsonBadEscape'],
  ['--xconfig ~xarray', 'configNoObject'],
  ['--xconfig ~xtwice', 'keyRepeated'],
  ['--xconfig ~xunknown', 'keyUnknown'],
  ['--xconfig ~xtype', 'keyWrongType'],
  ['--xconfig ~xnested', 'keyNamesConfig'],
  ['--xconfig ~xformer', 'hintFormerIgnored'],
  ['--xconfig ~xshape', 'keysInvalid'],
  ['--xconfig ~xmerge --xlist x', 'valueShare'],
  ['--xconfig ~xbinary', 'fileHasNul'],
  ['@~xquote', 'responseOpenQuote'],
  ['@~xcurly', 'responseCurlyQuotes'],
  ['completion --help', 'titleShortForms'],
  ['completion init --help', 'aboutStatic'],
  ['completion install', 'setupUnknownShell'],
  ['completion install --fish --commandName x;x', 'setupBadName'],
  ['completion install --fish --completerPath x --dry-run', 'setupChange'],
  ['completion install --fish --completerPath x --commandName xforeign', 'setupFileForeign'],
  ['completion uninstall --fish', 'setupNotInstalled'],
])('%s is worded by %s, and by the catalogue alone', async (line, entry) => {
  const { cli, printed } = tool();
  asked.clear();
  await cli.execute(inHome(line), {
    async handler({ xin, xout }) {
      await xin?.text();
      for (const text of xout ? ['x', 'x'] : []) await xout.write(text);
    },
  });
  expect([...asked]).toContain(entry);
  // The last are the folders of fish's script, and the command that loads it.
  expectOnlyOwnWords(printed.stdout + printed.stderr, line.includes('--fish') ? 'config completions source' : '');
});

test('so is a result that is no JSON', async () => {
  const { cli, printed } = tool();
  await cli.execute(['--json'], { handler: () => (async function* () {})() });
  expectOnlyOwnWords(JSON.parse(printed.stderr).error.message);
});

test('so are the descriptions at a TAB', async () => {
  const { cli, printed } = tool();
  for (const word of ['', '--', '--no']) await cli.complete(['complete', '--fish', '--reply', '--', word]);
  // A reply also has the words of its own format.
  expectOnlyOwnWords(printed.stdout, 'no word file');
});

test('so are the man pages and the schema', () => {
  const { cli } = tool();
  const roff = [...manPages(cli).values()].join('').replaceAll('\\[u00AB]', '«');
  expectOnlyOwnWords(roff.replace(/^\.\\".*|^\.\w+( l$)?|\\(?:f.|\(..|\[\w+\]|e)/gm, ''));
  const texts: string[] = [];
  JSON.stringify(
    configSchema(cli),
    (key, value) => (/^(?:title|description|deprecationMessage)$/.test(key) && texts.push(value), value),
  );
  expectOnlyOwnWords(texts.join(' '));
});
