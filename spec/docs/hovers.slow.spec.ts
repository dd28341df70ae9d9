// What an editor shows for the built package.
//
// TypeScript ends an example at an `@` that starts a line or follows a space, even inside a fence. So a decorator in an
// example directly follows another character, as in `class A {@NamedArgument a = 1}` or `;@Command('a')`.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { folder, project, ROOT } from '../support/files';
import { type Comment, commentOf, type PublicName, publicNames } from './public-names';

const NAMES = publicNames();
const VALUES = NAMES.filter(({ kind }) => kind === 'value');

/** What an example may use without declaring it, beside the values of all entries. */
const SURROUNDINGS = {
  'globals.d.ts': `
    declare class Tool { port: number }
    declare class Add { add: true }
    declare class Remove { remove: true }
    declare class List { list: true }
    declare const cli: import('classargs').Program<Tool>;
    declare const z: typeof import('zod').z;
    declare const writeFileSync: typeof import('node:fs').writeFileSync;`,
  'deploy.ts': 'export class Deploy {}',
};

const titleOf = ({ owner, name }: PublicName) => `${owner} ${name}`;

const isSentence = (text: string) => /^[A-Z].*\.$/s.test(text) && text.split(/\s+/).length >= 5;

/** Undefined unless the comment's only tag is an example whose fence is closed. */
function exampleIn({ tags }: Comment): string | undefined {
  if (tags.length !== 1 || tags[0].name !== 'example') return undefined;
  return /^```ts\n(.+)\n```$/s.exec(tags[0].text)?.[1];
}

function faultsOf(names: readonly PublicName[]): string[] {
  return names.flatMap((each) => {
    const example = exampleIn(each.comment);
    const needsExample = each.kind !== 'key' || each.comment.tags.length > 0;
    if (!isSentence(each.comment.text)) return `${titleOf(each)} has no sentence`;
    if (needsExample && example === undefined) return `${titleOf(each)} has no whole example`;
    return example && example.split('\n').length > 6 ? `${titleOf(each)} has a long example` : [];
  });
}

/** The code, after the imports that it needs. A name that `entry` exports comes from there. */
function withImports(code: string, entry: string): string {
  const used = new Set(VALUES.map(({ name }) => name).filter((name) => new RegExp(`\\b${name}\\b`).test(code)));
  const imports = [...used].map((name) => {
    const { owner } = VALUES.find((value) => value.name === name)!;
    return `import { ${name} } from '${owner === 'classargs' ? entry : owner}';`;
  });
  return `${imports.join(' ')} export {};\n${code}`;
}

/** A language service on these files, in a project that has installed the package. */
function editorWith(files: Record<string, string>, options: ts.CompilerOptions = {}) {
  const all = { ...SURROUNDINGS, ...files };
  const cwd = project(all, ['zod', 'esbuild']);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => cwd,
    getScriptFileNames: () => Object.keys(all).map((name) => join(cwd, name)),
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: ['node'],
      ...options,
    }),
  });
  return {
    errorsIn(file: string): string[] {
      const path = join(cwd, file);
      const errors = [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)];
      return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
    /** The hover of the name's first use after the imports. */
    hoverOn(file: string, name: string) {
      const at = files[file].search(new RegExp(`(?<=\\n.*)\\b${name}\\b`));
      const info = service.getQuickInfoAtPosition(join(cwd, file), at);
      return { signature: ts.displayPartsToString(info?.displayParts), ...commentOf(info?.documentation, info?.tags) };
    },
    /** The parameters that are shown with the cursor before the file's last `)`. */
    parametersAtLastCall(file: string): string {
      const help = service.getSignatureHelpItems(join(cwd, file), files[file].lastIndexOf(')'), undefined)!;
      const { parameters } = help.items[help.selectedItemIndex];
      return parameters
        .map(({ displayParts }) => ts.displayPartsToString(displayParts).replace(/\s+/g, ' '))
        .join(', ');
    },
  };
}

describe('the comments', () => {
  test('are found for values, modifiers and nested keys', () => {
    expect(NAMES.map(titleOf)).toEqual(
      expect.arrayContaining([
        'classargs NamedArgument',
        'classargs/reflected NamedArgument',
        'classargs/locales/zh-cn zhCN',
        'ArgumentModifiers Required',
        'CommandChain Version',
        'ConfigKeyChain Secret',
        'RuleGroup Required',
        'TitledGroup Description',
        'SubCommandsChain Required',
        'Program main',
        'CLI envPrefix',
        'CLI signals graceMs',
        'CLI styling heading',
        'CommandError exitCode',
        'Include prefix',
        'defineType format',
        'runCli answers',
      ]),
    );
  });

  test('each have a sentence, and those of values and methods a short example', () => {
    expect(faultsOf(NAMES)).toEqual([]);
  });

  test.each([
    ['contract/config', /\/\*\* How many milli.*/, '', 'CLI signals graceMs has no sentence'],
    ['values/define-type', /@example[^]*?\*\//, '*/', 'classargs defineType has no whole example'],
    ['declare/command', ';@', '@', 'classargs Command has no whole example'],
  ])('are faulted after a bad edit of %s', (file, old, replacement, fault) => {
    const dist = folder();
    cpSync(join(ROOT, 'dist'), dist, { recursive: true });
    const path = join(dist, `types/lib/${file}.d.ts`);
    writeFileSync(path, readFileSync(path, 'utf8').replace(old, replacement));
    expect(faultsOf(publicNames(dist))).toEqual([fault]);
  });
});

describe.each([
  ['classargs', 'standard'],
  ['classargs/reflected', 'standard'],
  ['classargs', 'experimental'],
])('with %s and %s decorators', (entry, dialect) => {
  const examples = NAMES.flatMap((each, at) => {
    const code = exampleIn(each.comment);
    const isReplaced = VALUES.some(({ owner, name }) => owner === entry && name === each.name);
    const isOfOtherEntry = each.owner !== entry && /^classargs(\/reflected)?$/.test(each.owner);
    const isLeftOut = isOfOtherEntry && (isReplaced || entry === 'classargs');
    return code === undefined || isLeftOut ? [] : { ...each, title: titleOf(each), file: `example-${at}.ts`, code };
  });
  const files = Object.fromEntries(examples.map(({ file, code }) => [file, withImports(code, entry)]));
  const editor = editorWith(
    { ...files, 'wrong.ts': withImports("class A {@NamedArgument.Type(Number) a = ''}", entry) },
    { experimentalDecorators: dialect === 'experimental' },
  );

  test.each(examples)('the example of $title compiles', ({ file }) => {
    expect(editor.errorsIn(file)).toEqual([]);
  });

  test('a wrong example does not compile', () => {
    expect(editor.errorsIn('wrong.ts')).not.toEqual([]);
  });

  // Only ts-jest uses the values of its entry.
  const usedInExample = examples.filter(({ kind, owner }) => kind !== 'key' && owner !== 'classargs/ts-jest');

  test.each(usedInExample)('the hover of $title has a short signature, and the whole comment', (example) => {
    const { signature, ...comment } = editor.hoverOn(example.file, example.name);
    expect(comment).toEqual(example.comment);
    expect(signature.split('\n').slice(8)).toEqual([]);
  });
});

describe.each(['classargs', 'classargs/reflected'])('with %s', (entry) => {
  const CALLS = [
    ['NamedArgument', /^\.\.\.names: readonly string\[\]/],
    ['PositionalArgument', /^position\?: number( \| undefined)?, name\?: string( \| undefined)?$/],
    ['Include', /^included: ClassEntry.*, options\?: \{ readonly prefix/],
    ['Parent', /^wanted: AnyClass/],
    ['ConfigFile', /^options\?: ConfigFileOptions/],
    ['ConfigKey', /^schema: KeySchema$/],
    ['ArgumentGroup', /^title: string$/],
  ] as const;
  const chain = "NamedArgument('port').Type(Integer).Validation(inRange(1, 9)).Required()";
  const editor = editorWith({
    ...Object.fromEntries(CALLS.map(([name]) => [`${name}.ts`, withImports(`class A { @${name}() a = '' }`, entry)])),
    'second.ts': withImports('class A { @Include(Tool, ) a!: Tool }', entry),
    'chain.ts': withImports(`class A { @(${chain}) port = 1 }`, entry),
  });

  test.each(CALLS)('signature help for %s( starts with the usual call', (name, parameters) => {
    expect(editor.parametersAtLastCall(`${name}.ts`)).toMatch(parameters);
  });

  test("signature help for Include's second parameter shows the options", () => {
    expect(editor.parametersAtLastCall('second.ts')).toMatch(/^included: .*, options\?: /);
  });

  test('the signature of a modifier at the end of a chain is one line', () => {
    expect(editor.hoverOn('chain.ts', 'Required').signature).toMatch(/^\(method\) .*\.Required\(\): ArgumentChain<.*$/);
  });
});
