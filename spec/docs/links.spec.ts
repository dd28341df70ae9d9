import { dirname, join } from 'node:path';
import * as classargs from 'classargs';
import { output, ROOT } from '../support/files';
import { one } from '../support/parsing';
import { PAGES, textOf, tokensOf } from './pages';

const linksIn = (page: string) =>
  tokensOf(page)
    .flatMap(({ children }) => children ?? [])
    .filter(({ type }) => type === 'link_open' || type === 'image')
    .map((link) => String(link.attrGet('href') ?? link.attrGet('src')))
    .filter((href) => !/^https?:/.test(href));

const anchorsIn = (page: string) =>
  tokensOf(page).flatMap(({ type }, at, all) =>
    type === 'heading_open'
      ? [
          all[at + 1].content
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        ]
      : [],
  );

const [{ files }] = JSON.parse(output('npm', ['pack', '--dry-run', '--ignore-scripts', '--json'], { cwd: ROOT }));
const isShipped = (target: string) => files.some(({ path }) => `${path}/`.startsWith(`${target}/`));

test.each(PAGES)('the links of %s lead to what the package ships', (page) => {
  const broken = linksIn(page).filter((href) => {
    const [path, anchor] = href.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !isShipped(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README links to every page', () => {
  expect(linksIn('README.md')).toEqual(expect.arrayContaining(PAGES.slice(1)));
});

test('the reference has every public name, modifier, method, config key and error code', () => {
  const modifiersOf = (chain: object) =>
    Object.keys(Object.getPrototypeOf(chain)).filter((name) => !name.startsWith('~'));
  let settings = {};
  const cli = one(classargs.NamedArgument.Parse((_, { config }) => (settings = config)));
  cli.parseArgs(['-x', '']);
  const codes = [...textOf('lib/contract/errors.ts').matchAll(/^ {2}\| '([\w-]+)'/gm)].map(([, code]) => code);
  const groups = [
    Object.keys(classargs),
    modifiersOf(classargs.NamedArgument),
    modifiersOf(classargs.Command),
    Object.keys(cli),
    Object.keys(settings),
    codes,
  ];
  expect(groups.filter((names) => names.length < 5)).toEqual([]);
  expect(groups.flat().filter((name) => !new RegExp(`\`${name}[\`(]`).test(textOf('docs/api.md')))).toEqual([]);
});
