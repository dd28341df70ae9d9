import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MapOf, NamedArgument, PositionalArgument } from 'classargs';
import fc from 'fast-check';
import { folder } from '../support/files';
import { args, fields, one } from '../support/parsing';
import { forAll, textOf } from './property';

const file = join(folder(), 'file');
const responding = one(PositionalArgument.Optional(), [], {
  responseFiles: true,
  unknownArguments: 'asValues',
  addHelpArgument: false,
});
const configured = fields({ config: [NamedArgument.ConfigFile()], map: [NamedArgument.Type(MapOf(String))] });

const bytesOf = (pieces: string[]) =>
  fc
    .tuple(
      fc.constantFrom('', '', 'efbbbf', 'fffe', 'feff').map((mark) => Buffer.from(mark, 'hex')),
      fc.oneof(
        fc.uint8Array(),
        textOf(pieces, 20).map((text) => Buffer.from(text)),
        textOf(pieces, 20).map((text) => Buffer.from(text, 'utf16le')),
      ),
    )
    .map((parts) => Buffer.concat(parts));

test('any bytes as a response file give words or a message about the file', () => {
  // Without a slash, what the file names stays inside its folder.
  const bytes = bytesOf([...'"\'#@ \n\r\t\\a', '@file', '--']).filter((each) => !each.includes('/'));
  forAll(bytes, 2000, (content) => {
    writeFileSync(file, content);
    const result = responding.parseArgs([`@${file}`]);
    expect(result.status === 'error' ? result.error.code : result.status).toMatch(/^(?:ok|response-file)$/);
  });
});

test('quoted words come back from a response file', () => {
  const word = textOf('"\'#@ \t\\a-').filter((text) => !/[\n\r\0]/.test(text));
  const quoted = (text: string) =>
    text
      .split('"')
      .map((part) => `"${part}"`)
      .join(`'"'`);
  forAll(fc.tuple(fc.array(word), fc.constantFrom(' ', '\n', '\r\n', '\n# note\n')), 1000, ([words, between]) => {
    writeFileSync(file, ['--', ...words.map(quoted)].join(between));
    expect(args(responding, [`@${file}`]).x).toEqual(words);
  });
});

test('any bytes as a config file give values or a message about the file', () => {
  forAll(bytesOf([...'{}[]:,"\\ \n-.e01', '"map"', '{"map":', 'null', '\\u00']), 2000, (content) => {
    writeFileSync(file, content);
    const result = configured.parseArgs(['--config', file]);
    expect(result.status === 'error' ? result.error.code : result.status).toMatch(/^(?:ok|config-file|invalid-value)$/);
  });
});

test('a config file is read as JSON.parse reads it', () => {
  const text = fc.oneof(textOf('"\\/\n\0u'), fc.constantFrom('__proto__', 'constructor'));
  forAll(fc.tuple(fc.dictionary(text, text), fc.constantFrom('', '\t')), 1000, ([map, indent]) => {
    writeFileSync(file, JSON.stringify({ map }, null, indent));
    expect([...args(configured, ['--config', file]).map]).toEqual(Object.entries(map));
  });
});
