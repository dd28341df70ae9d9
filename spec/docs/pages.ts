import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { ROOT } from '../support/files';

const names = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));

export const PAGES = ['README.md', ...names.map((name) => `docs/${name}`)];

export const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');

export const tokensOf = (page: string) => new MarkdownIt().parse(textOf(page), {});
