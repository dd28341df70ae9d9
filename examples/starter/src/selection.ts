import { NamedArgument } from 'classargs/reflected';
import { type Entry, knownProjects } from './journal';

/** The options that choose entries. */
export class Selection {
  /** Only entries that start at this time or later. */
  @NamedArgument.Placeholder('<date>') since?: Date;

  /** Only these projects. */
  @(NamedArgument('project', 'p').Separator(',').Complete(knownProjects)) projects = new Set<string>();

  from(entries: readonly Entry[]): Entry[] {
    const { since, projects } = this;
    return entries.filter(
      ({ project, start }) => (!since || new Date(start) >= since) && (projects.size === 0 || projects.has(project)),
    );
  }
}
