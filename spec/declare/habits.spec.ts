// What users of other parsers write, where no compiler has checked it.
import { transformSync } from 'esbuild';
import ts from 'typescript';
import * as classargs from 'classargs';
import { refusal } from '../support/parsing';

const COMPILERS = {
  tsc: (code: string, experimentalDecorators: boolean) =>
    ts.transpile(code, { target: ts.ScriptTarget.ES2022, experimentalDecorators }),
  esbuild: (code: string, experimentalDecorators: boolean) =>
    transformSync(code, {
      loader: 'ts',
      target: 'es2022',
      tsconfigRaw: { compilerOptions: { experimentalDecorators } },
    }).code,
};

const OPTIONS = /no object of options\. Give names, and then modifiers/;

describe.each(Object.keys(COMPILERS).flatMap((name) => [[name, false] as const, [name, true] as const]))(
  'compiled by %s, with experimentalDecorators %s',
  (name, isExperimental) => {
    test.each([
      ["class Tool { @NamedArgument({ short: 'p' }) port = 0 }", OPTIONS],
      ["class Tool { @NamedArgument('port', { short: 'p' }) port = 0 }", OPTIONS],
      ['class Tool { @PositionalArgument({ required: false }) port = 0 }', OPTIONS],
      ["class Tool { @PositionalArgument('port', { required: false }) port = 0 }", OPTIONS],
      ["@Command({ name: 'tool' }) class Tool {}", OPTIONS],
      ["class Tool { @NamedArgument('-p, --port <n>') port = 0 }", /port: .*NamedArgument\('port', 'p'\)/],
      ["class Tool { @NamedArgument('--no-color') color = true }", /color: a flag has its --no- form by itself/],
      [
        'class Tool { @NamedArgument.Required port = 0 }',
        /port: Required stands here without its call\. Write Required\(\)/,
      ],
      ["class Tool { @(NamedArgument('p').Hidden) port = 0 }", /port: Hidden stands here without its call/],
      ['@Command.Hidden class Tool {}', /Tool: Hidden stands here without its call/],
      ["class Tool { @ConfigFile config = '' }", /config: ConfigFile stands here without its call/],
      ['class Tool { @MutuallyExclusive @NamedArgument json = false }', /json: MutuallyExclusive stands here without/],
      ['class Tool {}; decorate(Tool, { port: NamedArgument.Required })', /Tool.port: Required stands here without/],
    ])('%s', (source, message) => {
      const code = COMPILERS[name](`${source}; CLI(Tool);`, isExperimental);
      expect(refusal(() => new Function(...Object.keys(classargs), code)(...Object.values(classargs)))).toMatch(
        message,
      );
    });
  },
);
