// A name that is exported must keep working in every later release, so each list changes only on purpose.
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/files';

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
