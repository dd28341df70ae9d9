// A name that is exported must keep working in every later release, so each list changes only on purpose.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { folder, ROOT } from '../support/files';
import { publicDeclarations } from './declarations';

const MAIN = {
  values: `AfterRun ArgumentGroup BeforeRun CLI ColorArgument Command CommandError Lazy ConfigFile ConfigKey Default DefinitionError Include Injected
    Integer JsonArgument MapOf MutuallyExclusive NamedArgument Parent PositionalArgument RecordOf RequiredTogether SetOf SubCommands
    TrailingArguments TupleOf UsageError decorate defineType existingDirectory existingFile inRange matches writableFile`,
  types: `Answer ConfigKeyChain DefinedType Run TypeDefinition ExecuteOptions Explorer LazyCommand Question RunEnd
    ArgumentChain ArgumentDescription Callable Candidate ColorMode CommandChain CommandDescription CommandTree
    CompletionContext CompletionSource Config GroupDescription InjectedClass Messages Mistake OutputStream Param ParseOptions ParseResult
    ParseSuccess Program RuleGroup Settings Source Start Styling TitledGroup Unknown UsageErrorCode Validator Verdict`,
};

const ENTRIES = {
  '.': MAIN,
  './reflected': MAIN,
  './manual': { values: 'configSchema manPages markdown', types: 'Describable ManPageOptions' },
  './prompts': { values: 'ask', types: '' },
  './values': { values: 'ByteSize Duration InputFile OutputFile', types: '' },
  './locales/en': { values: 'en', types: '' },
  './locales/de': { values: 'de', types: '' },
  './locales/ja': { values: 'ja', types: '' },
  './locales/zh-cn': { values: 'zhCN', types: '' },
  './esbuild': { values: 'reflectTypes', types: '' },
  './vite': { values: 'classargs', types: 'ClassargsPlugin' },
  './ts-jest': { values: 'factory name version', types: '' },
  './testing': { values: 'runCli', types: '' },
};

const sorted = (names: string) => names.split(/\s+/).filter(Boolean).sort();

test('the package has these entries', () => {
  expect(Object.keys(require('../../package.json').exports)).toEqual([
    ...Object.keys(ENTRIES),
    './register',
    './package.json',
  ]);
});

test.each(Object.entries(ENTRIES))('the entry %s exports these names', (entry, { values, types }) => {
  const path = join(ROOT, 'dist', entry === '.' ? 'index' : entry);
  const program = ts.createProgram([`${path}.d.ts`], { noLib: true, types: [], module: ts.ModuleKind.Preserve });
  const checker = program.getTypeChecker();
  const declared = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(`${path}.d.ts`)!)!);
  expect(Object.keys(require(`${path}.js`)).sort()).toEqual(sorted(values));
  expect(declared.map(({ name }) => name).sort()).toEqual(sorted(`${values} ${types}`));
});

describe('the public declarations', () => {
  const names = Object.keys(ENTRIES).map((entry) => (entry === '.' ? 'index' : entry.slice('./'.length)));
  const path = join(__dirname, 'declarations.txt');

  test('are those in declarations.txt, which UPDATE_SCREENS=1 rewrites', () => {
    const text = publicDeclarations(names);
    if (process.env.UPDATE_SCREENS) writeFileSync(path, text);
    expect(text).toBe(readFileSync(path, 'utf8'));
  });

  test.each([
    ['a signature', 'values/define-type', 'definition: ', 'definition?: ', true],
    ['a type that only a signature names', 'testing/types', 'answers?: ', 'answers: ', true],
    ['a comment', 'values/define-type', '/**', '/** Reworded.', false],
    ['an inner function in the same file', 'values/define-type', 'isCompletionSource', 'isSource', false],
    ['an inner type', 'values/converter', 'type: TypeName', 'type: string', false],
  ])('tell whether a change to %s is public', (_, file, old, replacement, differs) => {
    const dist = folder();
    cpSync(join(ROOT, 'dist'), dist, { recursive: true, filter: (source) => !/\.[cm]?js$/.test(source) });
    const changed = join(dist, `types/lib/${file}.d.ts`);
    const text = readFileSync(changed, 'utf8');
    expect(text).toContain(old);
    writeFileSync(changed, text.replace(old, replacement));
    expect(publicDeclarations(names, dist) !== publicDeclarations(names)).toBe(differs);
  });
});
