import MarkdownIt from 'markdown-it';
import { dayOf, hoursText, minutesOf } from './durations';
import type { Entry } from './journal';

/** A page with one row for each entry. Notes are Markdown. */
export function sheet(entries: readonly Entry[], now: Date): string {
  const markdown = new MarkdownIt();
  const rows = entries.map((entry) => {
    const project = markdown.utils.escapeHtml(entry.project);
    const cells = [dayOf(entry), project, hoursText(minutesOf(entry, now)), markdown.renderInline(entry.note)];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>\n`;
  });
  return `<!doctype html>\n<meta charset="utf-8">\n<title>Time sheet</title>\n<table>\n${rows.join('')}</table>\n`;
}
