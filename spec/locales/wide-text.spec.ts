// Japanese and Chinese have no spaces to break at, and each of their characters takes two columns.
import { join } from 'node:path';
import { Command, inRange, NamedArgument as N, PositionalArgument } from 'classargs';
import { de } from 'classargs/locales/de';
import { ja } from 'classargs/locales/ja';
import { zhCN } from 'classargs/locales/zh-cn';
import { manPages } from 'classargs/manual';
import { ByteSize } from 'classargs/values';
import { describeWith, folder, output, run, testWith } from '../support/files';
import { failure, fields } from '../support/parsing';

const TEXT = '画像の幅と高さを（ピクセルで）指定します。省略すると、「元のサイズ」のままです。'.repeat(3);
const WIDTHS = Array.from({ length: 50 }, (_, at) => 30 + at);
const BADLY_BROKEN = /^ *[、。，：；？！）」”ーッっャュョ\]]|[（「“[]$/gm;

const tool = (messages: object, columns?: number) =>
  fields(
    {
      file: [PositionalArgument.Description(TEXT), ''],
      size: [N.Type(ByteSize).Description(TEXT).EnvFallback('SIZE')],
      n: [N.Validation(inRange(1, 5)).Deprecated(), 1],
    },
    {
      messages,
      verboseHelp: true,
      helpWidth: columns,
      stylingMode: 'off',
      stderr: { write() {}, isTTY: columns !== undefined },
    },
    Command('tool').Description(TEXT),
  );

const widest = (text: string) => Number(output('wc', ['-L'], { input: text }));
const unspaced = (text: string) => text.replace(/\s/g, '');

describeWith('wc').each(Object.entries({ ja, zhCN }))('%s', (_, messages) => {
  test.each<[string, (columns?: number) => string]>([
    ['help', (columns) => tool(messages, columns).help()],
    ['an error', (columns) => failure(tool(messages, columns), 'a --size x').output],
  ])('%s fits each width, breaks beside no wrong mark, and loses nothing', (_title, screen) => {
    for (const width of WIDTHS) {
      const text = screen(width);
      expect([width, widest(text) <= width, text.match(BADLY_BROKEN)]).toEqual([width, true, null]);
      expect(unspaced(text)).toBe(unspaced(screen()));
    }
  });

  test('descriptions start in one column, and a usage line goes on under its own start', () => {
    const before = tool(messages, 80)
      .help()
      .match(/^ +(?:<file>|--size <size>|-n <.+?>|-h, --help) +/gm)!;
    expect(before.map((each) => widest(`${each}|`))).toEqual(Array(4).fill(widest(`${before[0]}|`)));
    const [first, second] = fields({}, { messages, helpWidth: 20 }, Command('a-long-name')).help().split('\n');
    expect(second).toBe(`${' '.repeat(widest(first) - 'a-long-name'.length)}[${messages.placeholderOptions}]`);
  });

  test.each(['日本語の値です', '写真/旅行/二〇二五年', "Tom's・報告書の写し"])(
    'the echoed value %s is never split',
    (value) => {
      for (const width of WIDTHS)
        expect(failure(tool(messages, width), ['a', '-n', value]).output).toContain(`'${value}'`);
    },
  );
});

describeWith('mandoc', 'wc').each(Object.entries({ de, ja, zhCN }))('the man page in %s', (_, messages) => {
  const page = join(folder(Object.fromEntries(manPages(tool(messages)))), 'tool.1');

  test('has no warnings', () => {
    expect(run('mandoc', ['-T', 'lint', '-W', 'warning', page])).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  testWith('lexgrog')('has a summary that apropos can read', () => {
    expect(unspaced(output('lexgrog', [page]))).toContain(`"tool-${TEXT.slice(0, 40)}`);
  });

  test('has translated headings, and its description wraps', () => {
    const shown = output('mandoc', ['-T', 'utf8', '-O', 'width=60', page]).replace(/.[\b]/gu, '');
    const body = shown.slice(shown.indexOf(`\n${messages.manDescription}\n`));
    expect([widest(body) <= 60, body.match(BADLY_BROKEN)]).toEqual([true, null]);
    expect(unspaced(body)).toContain(messages.manDescription + TEXT);
  });
});
