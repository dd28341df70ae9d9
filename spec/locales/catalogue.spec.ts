import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { de } from 'classargs/locales/de';
import { en } from 'classargs/locales/en';
import { ja } from 'classargs/locales/ja';
import { zhCN } from 'classargs/locales/zh-cn';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { output, project, ROOT } from '../support/files';

const LOCALES = Object.entries({ de, ja, zhCN });

/** Each entry with the types of its parts, as the package declares them. */
function declaredEntries() {
  const path = join(ROOT, 'dist/locales/en.d.ts');
  const program = ts.createProgram([path], { strict: true, types: [], module: ts.ModuleKind.Preserve });
  const checker = program.getTypeChecker();
  const [exported] = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!);
  const membersOf = (type: ts.Type) =>
    type
      .getProperties()
      .map((member) => ({ name: member.name, type: checker.getTypeOfSymbol(member) }))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  const variantsOf = (type: ts.Type) =>
    (type.isUnion() ? type.types : [type]).map((each) => checker.typeToString(each)).sort();
  return membersOf(checker.getTypeOfSymbol(checker.getAliasedSymbol(exported))).map(({ name: key, type }) => {
    const parameter = type.getCallSignatures()[0]?.parameters[0];
    const parts = parameter ? membersOf(checker.getTypeOfSymbol(parameter)) : [];
    return { key, parts: parts.map(({ name, type: partType }) => ({ name, variants: variantsOf(partType) })) };
  });
}

const ENTRIES = declaredEntries();

test('the keys and parts are these, since each is a promise', () => {
  const lines = ENTRIES.map(({ key, parts }) =>
    [key, ...parts.map(({ name, variants }) => `${name}: ${variants.join('|')}`)].join('  '),
  );
  const path = join(__dirname, 'entries.txt');
  if (process.env.UPDATE_SCREENS) writeFileSync(path, `${lines.join('\n')}\n`);
  expect(lines).toEqual(readFileSync(path, 'utf8').trimEnd().split('\n'));
  expect(Object.keys(en).sort()).toEqual(ENTRIES.map(({ key }) => key));
});

test('a catalogue with the entries of the first release compiles, and one that lacks any of them does not', () => {
  const keys = readFileSync(join(__dirname, 'first-keys.txt'), 'utf8').trim().split('\n');
  const declared = (name: string, some: string[]) =>
    `export const ${name}: Messages = { ${some.map((key) => `${key}: ''`).join(', ')} };`;
  const source = ["import type { Messages } from 'classargs';", declared('all', keys), declared('few', keys.slice(1))];
  const path = join(project({ 'own.ts': source.join('\n') }), 'own.ts');
  const program = ts.createProgram([path], { strict: true, types: [], module: ts.ModuleKind.Preserve });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
  expect(errors.map(({ start }) => source.join('\n').slice(start, start! + 3))).toEqual(['few']);
});

test('every entry is used', () => {
  const source = readdirSync(join(ROOT, 'lib'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !name.startsWith('locales'))
    .map((name) => readFileSync(join(ROOT, 'lib', name), 'utf8'))
    .join('\n');
  // A table may name an entry in quotes. A key of one word could stand there for something else.
  const isUsed = (key: string) =>
    new RegExp(`(?:\\bsay|\\))\\.${key}\\b`).test(source) || (/[A-Z]/.test(key) && source.includes(`'${key}'`));
  expect([...Object.keys(en), 'noSuchEntry'].filter((key) => !isUsed(key))).toEqual(['noSuchEntry']);
});

/** Every combination of the variants of an entry's parts. Texts and numbers can be told again in the result. */
function partsFor(parts: (typeof ENTRIES)[number]['parts']) {
  const sample = (name: string, variant: string, at: number) =>
    ({
      string: [`«${name}»`],
      number: [1, 701 + at],
      'readonly string[]': [['«a»', '«b»', '«c»']],
      undefined: [undefined],
    })[variant] ?? [JSON.parse(variant)];
  return parts.reduce<any[]>(
    (all, { name, variants }, at) =>
      variants
        .flatMap((variant) => sample(name, variant, at))
        .flatMap((value) => all.map((rest) => ({ ...rest, [name]: value }))),
    [{}],
  );
}

/** A range has at least one bound. */
const isPossible = (parts: any) => !('min' in parts) || (parts.min ?? parts.max) !== undefined;

describe.each(LOCALES)('%s', (_, locale) => {
  const forms = (catalogue: object) =>
    Object.fromEntries(Object.entries(catalogue).map(([key, entry]) => [key, typeof entry]));

  test('has every entry, in the form that English has', () => expect(forms(locale)).toEqual(forms(en)));

  test('shows each part that English shows, and nothing that is absent', () => {
    const shown = (text: string) => [...new Set(text.match(/«\w+»|70\d|undefined|NaN|\[object/g))].sort();
    for (const { key, parts } of ENTRIES.filter((entry) => entry.parts.length > 0))
      for (const given of partsFor(parts).filter(isPossible))
        expect([key, given, shown(locale[key](given))]).toEqual([key, given, shown(en[key](given))]);
  });

  test('leaves no text in English', () => {
    expect(Object.keys(en).filter((key) => typeof en[key] === 'string' && locale[key] === en[key])).toEqual([]);
  });
});

describe('what a program pays', () => {
  const cwd = project({});
  const program = (more: string, config: string) => `
    const { CLI, ColorArgument, decorate, existingFile, inRange, NamedArgument } = require('classargs'); ${more}
    const Tool = decorate(class { n = 1; color = 'auto'; file = '' }, {
      n: NamedArgument.Validation(inRange(1, 5)), color: ColorArgument, file: NamedArgument.Validation(existingFile()),
    });
    CLI(Tool, ${config}).parseArgs(['-n2', '--file', process.execPath]);`;

  test('a run that prints nothing loads only the texts that it may need when it can load no more', () => {
    const script = `${program('', '{}')} for (const path in require.cache) console.log(require('fs').readFileSync(path, 'utf8'));`;
    const loaded = output('node', ['-e', script], { cwd });
    expect(loaded).toContain('// lib/parse/scan/scan.ts');
    expect(loaded.match(/(?<=^\/\/ lib\/locales\/en\/)\w+/gm)!.sort()).toEqual(['general', 'grammar', 'validators']);
  });

  test('a bundle has only the language that it imports', () => {
    const languagesIn = (contents: string) => {
      const [{ text }] = buildSync({
        stdin: { contents, resolveDir: cwd },
        bundle: true,
        platform: 'node',
        charset: 'utf8',
        write: false,
      }).outputFiles;
      return LOCALES.filter(([, locale]) => text.includes(locale.missingCommand)).map(([name]) => name);
    };
    expect(languagesIn(program('', '{}'))).toEqual([]);
    expect(languagesIn(program("const { ja } = require('classargs/locales/ja');", '{ messages: ja }'))).toEqual(['ja']);
  });
});
