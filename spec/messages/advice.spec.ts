import { Command, Default, Integer, NamedArgument as N, PositionalArgument as P, SubCommands } from 'classargs';
import * as v from 'valibot';
import { z } from 'zod';
import { error, fields, one } from '../support/parsing';

test.each<[any, unknown, string, string | undefined]>([
  [N('force'), false, '--force file.txt', undefined],
  [N('force'), false, '--force no', '--force=no'],
  [N('jobs'), 1, '--jobs --help=x --other', undefined],
  [P.Type(Integer), 0, '--odd', undefined],
])('a value is advised only where its type takes it: %#', (chain, initial, line, advice) => {
  const { message } = error(fields({ x: [chain, initial], other: [N, false] }, { addHelpArgument: false }), line);
  expect(/(?:write|put) (\S+)/.exec(message)?.[1]).toBe(advice);
});

test.each([
  ['install', '--uninstall'],
  ['enable-cache', '--disable-cache'],
  ['secure', '--insecure'],
  ['max-size', '--min-size'],
])('--%s is not suggested for its opposite %s', (name, line) => {
  expect(error(one(N(name), ''), line).suggestion).toBeUndefined();
});

test.each([
  [
    z
      .string()
      .transform((text) => JSON.parse(text))
      .pipe(z.object({ ports: z.array(z.number()) })),
  ],
  [
    v.pipe(
      v.string(),
      v.transform((text) => JSON.parse(text)),
      v.object({ ports: v.array(v.number()) }),
    ),
  ],
])("a schema's error names the place of its issue: %#", (schema) => {
  expect(error(one(N.Type(schema as never)), ['-x', '{"ports":[1,"a"]}']).message).toContain(': ports[1]: ');
});

describe('a secret', () => {
  const check = Command.Validation((tool: any) => `refused ${JSON.stringify(tool.key)}`);

  test.each<[string, any, string]>([
    ['its initializer', { key: [N.Secret(), 'hunter22'] }, ''],
    ['Implies', { key: [N.Secret(), ''], dev: [N.Implies({ key: 'hunter22' }), false] }, '--dev'],
    ['a step', { key: [N.Secret().Parse((text) => ({ inner: [`hunter${text.length}2`] }))] }, '--key ab'],
  ])("from %s stays out of a command's Validation", (_, declared, line) => {
    expect(error(fields(declared, {}, check), line).message).toMatch(/^refused .*\*\*\*/);
  });

  class Publish {
    @N.Secret() otp = '';
  }
  class Status {}
  class Registry {
    @SubCommands(Default(Publish)) command?: Publish;
  }

  test.each([
    ['release', "Unknown command 'release'."],
    ['status extra', "Unexpected value 'extra'."],
    ['123456 publish', "Unknown command '***'."],
    ['123456 registry', "Unknown command '***'."],
    ['publish 123456', "Unexpected value '***'."],
    ['status --otp 123456', "Unexpected value '***'."],
  ])('of one command masks a plain word only where it could be that secret: %s', (line, message) => {
    const cli = one(SubCommands(Publish, Status, Registry), undefined, { unknownArguments: 'ignore' });
    expect(error(cli, line).message.split('\n')[0]).toBe(message);
  });
});
