// What `classargs build` says of the examples that fail. Loads only for a program that has examples.
import { checkExamples, replicaForExamples } from './examples/declared-examples';
import { findingText } from './finding';
import { namesOfProgram } from './program-names';
import type { Survey } from './survey';

export function exampleWarnings(survey: Survey, givenName: string | undefined, entry: string): string[] {
  const names = namesOfProgram(survey, givenName, entry);
  return checkExamples(survey, replicaForExamples(survey), names).findings.map(findingText);
}
