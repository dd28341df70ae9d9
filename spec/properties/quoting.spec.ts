import { join } from 'node:path';
import fc from 'fast-check';
import { SHELL_NAMES, shellNamed } from '../../completion/shells';
import { describeWith, folder, output, writeFiles } from '../support/files';
import { forAll, textOf } from './property';

const PIECES = [...'\'"\\$`!#%&()*,;<=>?[]^{|}~ \t\n\r-aé', "''", '$(echo x)', '$HOME', '!!', '\\\n', '{a,b}'];
const texts = fc.array(
  textOf(PIECES, 8).filter((text) => !text.includes('\0')),
  { minLength: 1, maxLength: 60, size: 'max' },
);

// PowerShell starts too slowly for this. Its quoting is tested in completer/powershell.slow.spec.ts.
for (const name of SHELL_NAMES.filter((each) => each !== 'powershell')) {
  describeWith(name, 'printf')(name, () => {
    const { quote, split } = shellNamed(name);

    test('quoted text comes back from the real shell', () => {
      const cwd = folder({ 'a-file-for-globs': '' });
      forAll(texts, 40, (words) => {
        writeFiles(cwd, { script: `/usr/bin/env printf '%s\\0' ${words.map(quote).join(' ')}\n` });
        expect(
          output(name, [join(cwd, 'script')], { cwd, env: { HOME: cwd } })
            .split('\0')
            .slice(0, -1),
        ).toEqual(words);
      });
    });

    // tcsh hands over its line with the quotes already taken off.
    // Nushell and Elvish hand over words.
    if (name !== 'tcsh' && name !== 'nu' && name !== 'elvish') {
      test("and from the completer's own line splitter", () => {
        forAll(texts, 200, (words) =>
          expect(split(['tool', ...words].map(quote).join(' '))).toEqual(['tool', ...words]),
        );
      });
    }
  });
}
