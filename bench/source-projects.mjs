// The programs that are run from their source: the tool that `classargs init` writes, and that tool with 60 command files.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

export function change(path, from, to) {
  const text = readFileSync(path, 'utf8');
  const changed = text.replace(from, to);
  if (changed === text) throw new Error(`${path} does not have ${from}`);
  writeFileSync(path, changed);
}

/** `packages` has the folder of each package to link. With `isTwin` the chains say the types, since tsx cannot reflect. */
export function writeProject(name, commandCount, packages, isTwin = false) {
  const cwd = resolve(`dist/source/${name}`);
  cpSync('node_modules/classargs/template', cwd, { recursive: true });
  mkdirSync(`${cwd}/node_modules`);
  for (const [each, folder] of Object.entries(packages)) symlinkSync(resolve(folder), `${cwd}/node_modules/${each}`);
  const [cli, greet, sum] = ['cli', 'commands/greet', 'commands/sum'].map((file) => `${cwd}/src/${file}.ts`);
  if (isTwin) {
    for (const path of [cli, greet, sum]) change(path, 'classargs/reflected', 'classargs');
    change(
      greet,
      "@NamedArgument('language', 'l')",
      "@(NamedArgument('language', 'l').AllowedValues('en', 'de', 'es'))",
    );
    change(sum, '@PositionalArgument', '@(PositionalArgument.Type([Number]))');
  }
  const more = Array.from({ length: commandCount - 2 }, (_, at) => `Greet${at}`);
  for (const each of more) {
    const text = readFileSync(greet, 'utf8').replace('class Greet', `class ${each}`);
    writeFileSync(`${cwd}/src/commands/${each}.ts`, text.replace("'greet'", `'${each.toLowerCase()}'`));
  }
  const classes = ['Greet', 'Sum', ...more];
  if (more.length > 0) {
    change(cli, /^/, more.map((each) => `import type { ${each} } from './commands/${each}.js';\n`).join(''));
    change(cli, 'Greet | Sum', classes.join(' | '));
  }
  if (isTwin) {
    change(cli, /import type/g, 'import');
    change(cli, '@SubCommands', `@SubCommands(${classes.join(', ')})`);
  }
  return cwd;
}
