// The steps of `classargs check`.
import { resolve } from 'node:path';
import { applyChanges, type FileChange, utf8Bytes } from '../../completer/setup/file-changes';
import { escapeControls, quoted } from '../../text/printable';
import type { EntryOptions } from '../executable/entry-options';
import { BuildProblem } from '../peers';
import { compareInterfaces } from './compare/compare';
import { checkExamples, replicaForExamples } from './examples/declared-examples';
import { type Finding, findingText } from './finding';
import type { Interface } from './interface/format';
import { interfaceIn, interfaceText } from './interface/interface-file';
import { isSameData } from './interface/stored-values';
import { type CheckedPage, checkPage, findingsAfterUpdate } from './markdown/check-page';
import { type Page, pagesAt } from './markdown/pages';
import { namesOfProgram } from './program-names';
import { surveyProgram } from './survey-program';
import { changeOfLines, readTextFile, type TextFile } from './text-files';

export interface CheckOptions extends EntryOptions {
  readonly docs: readonly string[];
  readonly interface?: string | undefined;
  readonly update: boolean;
}

export interface Report {
  readonly lines: number;
  readonly helpBlocks: number;
  /** The file that the program was compared with. */
  readonly comparedWith: string | undefined;
  readonly findings: readonly Finding[];
  /** How many of the findings fail the check. */
  readonly faults: number;
  /** What `--update` has done, a sentence for each file. */
  readonly updates: readonly string[];
}

export async function runCheck(options: CheckOptions): Promise<Report> {
  // The files are read first, since a wrong path should not take a build to show.
  const pagesByOption = pagesAt(options.docs);
  const pages = [...new Set(pagesByOption.flat())];
  const earlier = options.interface === undefined ? undefined : readEarlier(options.interface, options.update);

  const helpPaths = pages.flatMap(({ blocks }) =>
    blocks.flatMap(({ marker }) => (marker?.kind === 'help' ? [marker.path] : [])),
  );
  const { survey, examplePlaces } = await surveyProgram(options, helpPaths);
  const replica = replicaForExamples(survey);
  const names = namesOfProgram(survey, options.name, resolve(options.entry));
  const helps = new Map(helpPaths.map((path, at) => [path, survey.helps[at] ?? undefined]));

  const examples = checkExamples(survey, replica, names, examplePlaces);
  // An update of the interface file would also accept each break since the last release.
  const updateAdvice = `Run this check with --update${earlier ? ', and without --interface' : ''}.`;
  const context = { replica, names, updateAdvice, helpOf: (path: readonly string[]) => helps.get(path) };
  const inPages = pages.map((page) => ({ page, ...checkPage(page, context) }));
  const notEmpty = new Set(inPages.filter(isNotEmpty).map(({ page }) => page));
  const emptyDocs = options.docs.filter((_, at) => !pagesByOption[at]?.some((page) => notEmpty.has(page)));
  const faults = [
    ...examples.findings,
    ...inPages.flatMap((page) => (options.update ? findingsAfterUpdate(page) : page.findings)),
    ...emptyDocs.map((path) => nothingFoundIn(path, names.commands)),
  ];
  const changes = earlier ? compareInterfaces(earlier.recorded, survey.recorded, options.name ?? survey.name) : [];
  const breaks = changes.filter(({ kind }) => kind === 'breaking').length;

  const counts = { faults: faults.length, breaks };
  const updates = options.update
    ? [...updateHelp(inPages), ...updateInterface(options.interface, earlier, survey.recorded, counts)]
    : [];
  return {
    lines: inPages.reduce((sum, { lines }) => sum + lines, examples.lines),
    helpBlocks: inPages.reduce((sum, { helpBlocks }) => sum + helpBlocks, 0),
    comparedWith: earlier?.file.path,
    findings: [...faults, ...changes],
    faults: faults.length + (options.update ? 0 : breaks),
    updates,
  };
}

interface Earlier {
  readonly file: TextFile;
  readonly recorded: Interface;
}

/** Undefined if the file is yet to be written. */
function readEarlier(path: string, mayBeNew: boolean): Earlier | undefined {
  const file = readTextFile(path);
  if (!file && !mayBeNew) throw new BuildProblem(`${path} does not exist. To write it, run this check with --update.`);
  return file && { file, recorded: interfaceIn(file.text, path) };
}

const isNotEmpty = ({ lines, helpBlocks, findings }: CheckedPage): boolean => lines + helpBlocks + findings.length > 0;

function nothingFoundIn(file: string, names: readonly string[]): Finding {
  const message =
    `There is no call of ${names.map(quoted).join(' or ')} in a fenced block here, and no help block, so nothing was checked. ` +
    'If users call the program by another name, give that with --name.';
  return { kind: 'example', message, file };
}

function updateHelp(pages: readonly (CheckedPage & { readonly page: Page })[]): string[] {
  const stale = pages.filter(({ mendable }) => mendable.size > 0);
  applyChanges(stale.map(({ page, mendable }) => changeOfLines(page.file, [...mendable.values()].flat())));
  return stale.map(({ page, mendable }) => `Rewrote ${counted(mendable.size, 'help block')} in ${page.file.path}.`);
}

/** A check that fails stops a release. The file must then still tell of the release before. */
function updateInterface(
  path: string | undefined,
  earlier: Earlier | undefined,
  now: Interface,
  { faults, breaks }: { readonly faults: number; readonly breaks: number },
): string[] {
  if (path === undefined || isSameData(earlier?.recorded, now)) return [];
  if (faults > 0) return [`${path} was not written, because of the faults above.`];
  const text = interfaceText(now);
  const change: FileChange = earlier
    ? changeOfLines(earlier.file, [{ start: 0, end: Infinity, lines: text.trimEnd().split('\n') }])
    : { path, before: undefined, after: utf8Bytes(text) };
  applyChanges([change]);
  return [`Wrote ${path}${breaks > 0 ? `, which accepts ${counted(breaks, 'breaking change')}` : ''}.`];
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function reportText({ findings, updates, lines, helpBlocks, comparedWith, faults }: Report): string {
  const comparison = comparedWith === undefined ? '' : `, and compared with ${comparedWith}`;
  const outcome = faults === 0 ? 'no faults' : counted(faults, 'fault');
  const summary = `Checked ${counted(lines, 'line')} and ${counted(helpBlocks, 'help block')}${comparison}: ${outcome}.`;
  return [...findings.map(findingText), ...[...updates, summary].map(escapeControls), ''].join('\n');
}
