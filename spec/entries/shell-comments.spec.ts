import { ROOT, run } from '../support/files';

const SCRIPT = `import { withoutComments } from './scripts/bundle/plugins.mjs';
process.stdout.write(withoutComments(process.argv[1], 'sample.sh'));`;

const stripped = (code: string) => run('node', ['--input-type=module', '-e', SCRIPT, code], { cwd: ROOT });

test('the build drops the comment lines and blank lines of shell code', () => {
  const code = `# Don't.\r\n\r\nread a <<<"$(\n  # Why.\n  echo '#' "it's" \\'\n)"\n`;
  expect(stripped(code).stdout).toBe(`read a <<<"$(\n  echo '#' "it's" \\'\n)"`);
});

test.each(['cat <<END\n# text\nEND', 'a="one\n# two"', "a='one\n\ntwo'", '$a = @"\n# text\n"@'])(
  'the build refuses shell code with a text of several lines: %j',
  (code) => expect(stripped(code).stderr).toContain('Error: sample.sh: a string or here-document goes on'),
);
