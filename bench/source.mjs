// A run from the source, as whole processes: the tool that `classargs init` writes, and its twin for tsx alone.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { medians, printRatio, printTable } from './report.mjs';
import { NODES } from './runtimes.mjs';

/** tsx cannot reflect, so here the chains say the types. */
const TWIN = `
  import { CLI, Command, NamedArgument, PositionalArgument, SubCommands } from 'classargs';
  @Command('greet') class Greet {
    @PositionalArgument name = '';
    @(NamedArgument('language', 'l').AllowedValues('en', 'de', 'es')) language = 'en';
    @NamedArgument loud = false;
    run() { console.log('Hello, ' + this.name + '!'); }
  }
  @Command('sum') class Sum { @PositionalArgument.Type([Number]) numbers: number[] = []; }
  class Tool { @SubCommands(Greet, Sum) command?: Greet | Sum; }
  await CLI(Tool, { completionCommand: true }).main();`;

/** `typescript` is the folder of the compiler to use. */
function toolWith(typescript) {
  const { version } = JSON.parse(readFileSync(`${typescript}/package.json`, 'utf8'));
  const cwd = resolve(`dist/source/${version}`);
  cpSync('node_modules/classargs/template', cwd, { recursive: true });
  mkdirSync(`${cwd}/node_modules`);
  symlinkSync(resolve(typescript), `${cwd}/node_modules/typescript`);
  writeFileSync(`${cwd}/twin.ts`, TWIN);
  return { version, cwd };
}

function timeOf(node, cwd, hook, file) {
  const start = performance.now();
  const printed = execFileSync(node, ['--import', hook, file, 'greet', 'Ada'], { cwd, encoding: 'utf8' });
  if (printed !== 'Hello, Ada!\n') throw new Error(`${file} printed ${printed}`);
  return performance.now() - start;
}

export function source() {
  const tools = ['node_modules/typescript-7', '../node_modules/typescript'].map(toolWith);
  for (const [name, node] of NODES) {
    const hooked = tools.map(({ version, cwd }) => [
      `TypeScript ${version}`,
      () => timeOf(node, cwd, 'classargs/register', 'src/main.ts'),
    ]);
    const time = medians(
      { 'tsx alone': () => timeOf(node, tools[0].cwd, 'tsx', 'twin.ts'), ...Object.fromEntries(hooked) },
      9,
    );
    printTable(`${name}: a run from the source, under classargs/register`, time, 'ms');
    for (const [key] of hooked) printRatio(`${key} to tsx alone`, time[key] / time['tsx alone']);
  }
}
