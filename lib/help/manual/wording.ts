import type { CommandTree } from '../../contract/command-tree';
import { translated } from '../../contract/messages';
import { manualTexts } from '../../locales/en/manuals';
import { type HelpWording, helpWording, languageOf } from '../wording';

export type ManualWording = HelpWording & typeof manualTexts;

/** The entries for a program's manuals and schema, in the language of its description. */
export const manualWording = (tree: CommandTree): ManualWording =>
  translated({ ...helpWording(undefined), ...manualTexts }, languageOf(tree));
