import { join } from 'node:path';
import { describeWith, executable, folder, output, PLAIN_ENV, project, writeFiles } from '../support/files';
import { newHome, openTerminal } from '../support/terminal';

const built = project({
  'app.js': `
    const { CLI, Command, decorate, NamedArgument: N } = require('classargs');
    const odd = ['a b', "it's", 'say "hi"', '$HOME', 'tick\`s', 'größe 😀', '@at', 'x,y', '2025-01-01T00:00:00'];
    const Tool = decorate(class { tags = [] }, {
      mode: N('mode', 'm').AllowedValues('fast', 'safe').Description('Größe.'),
      odd: N.Type(String).Complete(odd),
      tags: N.AllowedValues('red', 'green', 'blue').Separator(','),
      file: N.Type(String),
      dir: N.Type(String).Complete('directory'),
      none: N.Type(String).Complete([]),
      echo: N.Type(String).Complete((_, { values }) => (console.log('word\\tnoise'), values.get('none'))),
    }, Command('tool'));
    CLI(Tool, { completionCommand: true }).main();`,
  'package.json': '{ "name": "tool-package" }',
  "it's $bïn’/": '',
});
const bin = join(built, "it's $bïn’");
const tool = executable(join(built, 'app.js'), join(bin, 'tool'));
const cwd = folder({ 'my dir/sub/': '', 'my $file.txt': '', 'plain.txt': '' });

describeWith('pwsh', 'script')('PowerShell', () => {
  const scriptOf = (PATH: string) =>
    join(folder({ 'tool.ps1': output(tool, ['completion', 'powershell'], { env: { PATH } }) }), 'tool.ps1');

  /** For each line, what each candidate would make of it. A `|>` marks the cursor. */
  function expand(lines: string[], PATH = `${bin}:${PLAIN_ENV.PATH}`): Record<string, string[]> {
    const code = `Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'; $name = 'by name'
      . '${scriptOf(`${bin}:${PLAIN_ENV.PATH}`)}'; $LASTEXITCODE = 7; $all = @{}
      foreach ($marked in $env:LINES_TO_TRY | ConvertFrom-Json) {
        $line = $marked.Replace('|>', '')
        $found = TabExpansion2 $line $(if ($marked.Contains('|>')) { $marked.IndexOf('|>') } else { $line.Length })
        $all[$marked] = @($found.CompletionMatches | ForEach-Object {
          $line.Remove($found.ReplacementIndex, $found.ReplacementLength).Insert($found.ReplacementIndex, $_.CompletionText) })
      }
      $all.state = @((TabExpansion2 'tool --mo' 9).CompletionMatches.ToolTip, "$LASTEXITCODE $($Error.Count) $(Test-Path made)")
      $all | ConvertTo-Json`;
    const env = { PATH, HOME: newHome(), LINES_TO_TRY: JSON.stringify(lines) };
    return JSON.parse(output('pwsh', ['-NoProfile', '-Command', code], { cwd, env }));
  }

  test('TabExpansion2 gives these candidates in strict mode, and evaluates nothing', () => {
    const expected = {
      'tool --mo': ['tool --mode'],
      'tool -m ': ['tool -m fast', 'tool -m safe'],
      'tool --mode=F': ['tool --mode=fast'],
      'tool --mode s|> --file x': ['tool --mode safe --file x'],
      'tool --mode |> --file x': ['tool --mode fast --file x', 'tool --mode safe --file x'],
      'echo a | tool --mode f|> | sort': ['echo a | tool --mode fast | sort'],
      "tool --none '' --mode f": ["tool --none '' --mode fast"],
      "tool --odd 'a ": ["tool --odd 'a b'"],
      'tool --odd=it': ["tool '--odd=it''s'"],
      'tool --odd grö': ["tool --odd 'größe 😀'"],
      'tool --odd 2025': ['tool --odd 2025-01-01T00:00:00'],
      'tool --tags=red,g': ['tool --tags=red,green'],
      'tool --tags red,': ['tool --tags red,green', 'tool --tags red,blue'],
      'tool --file my': ["tool --file 'my $file.txt'", "tool --file 'my dir/'"],
      'tool --file=pl': ['tool --file=plain.txt'],
      'tool --dir ': ["tool --dir 'my dir/'"],
      'tool --dir my` dir/': ["tool --dir 'my dir/sub/'"],
      'tool --none ': ['tool --none  '],
      'tool --mode pl': ['tool --mode pl'],
      'tool --none "$name!" --echo ': ['tool --none "$name!" --echo \'by name!\''],
      'tool --none $(New-Item made) --mode f': ['tool --none $(New-Item made) --mode fast'],
      'tool --file "$(New-Item made)/': [],
      'tool.cmd --mo': ['tool.cmd --mode'],
      './tool --mo': ['./tool --mode'],
    };
    expect(expand(Object.keys(expected))).toEqual({ ...expected, state: ['Größe.', '7 0 False'] });
  });

  test("npm's tool.ps1 is completed, and answers", () => {
    const shim = `$basedir = Split-Path $MyInvocation.MyCommand.Definition -Parent
      $input | & node "$basedir/cli.js" $args; exit $LASTEXITCODE`;
    const shims = folder({ 'tool.ps1': shim });
    writeFiles(shims, { 'cli.js': output('cat', [tool]).replace('"fast"', '"faster"') });
    const lines = ['tool --mode f', 'tool.ps1 -m f', `${shims}/tool.ps1 -m f`];
    expect(expand(lines, `${shims}:${PLAIN_ENV.PATH}`)).toMatchObject(
      Object.fromEntries(lines.map((line) => [line, [`${line}aster`]])),
    );
  });

  test('what a typed TAB writes reaches the program as it was offered', async () => {
    const terminal = await openTerminal('powershell', cwd, [`. '${scriptOf(PLAIN_ENV.PATH)}'`]);
    try {
      for (const [keys, word] of [
        ['a\t', 'a b'],
        ['it\t', "it's"],
        ['sa\t', 'say "hi"'],
        ["'$H\t", '$HOME'],
        ['ti\t', 'tick`s'],
        ['gr\t', 'größe 😀'],
        ['x\t', 'x,y'],
      ])
        expect(await terminal.enter(`tool --odd ${keys}`)).toEqual(['--odd', word]);
      expect(await terminal.enter('tool --dir my\ts\t')).toEqual(['--dir', 'my dir/sub/']);
      expect(await terminal.enter('tool --tags red,\tg\t')).toEqual(['--tags', 'red,green']);
      expect(await terminal.enter('tool --none \t')).toEqual(['--none']);
    } finally {
      await terminal.close();
    }
  });
});
