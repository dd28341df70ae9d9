// What the messages about one parse are made from. A message that depends on `Lazy` commands has them loaded first.
import { optionalWait, type Task } from '../contract/task';
import { withLoading } from '../model/subcommands/lazy';
import { type Command, commandAt, type SubCommand } from '../model/model';
import type { ParseProgress } from '../parse/parse';
import { allIn, recordedTreeOf } from './secrets/recorded-commands';
import { type Secrets, secretsOf } from './secrets/secrets';
import { type ErrorWording, errorWording } from './wording';

export interface MessageContext extends ParseProgress {
  readonly say: ErrorWording;
  /** Undefined for a program that has none. Reading this makes the message depend on every command. */
  readonly secrets: Secrets | undefined;
  /** A command that the line has not entered. Undefined if it cannot be loaded, or has a mistake. */
  readonly previewOf: (subcommand: SubCommand) => Command | undefined;
}

/** `onWideLook` is called when a message looks beyond the commands that the line has entered. */
export function messageContextOf({ scan, invocations }: ParseProgress, onWideLook?: () => void): MessageContext {
  let found: { readonly value: Secrets | undefined } | undefined;
  return {
    scan,
    invocations,
    say: errorWording(scan.named.settings.messages),
    get secrets() {
      onWideLook?.();
      return (found ??= { value: secretsOf(scan) }).value;
    },
    previewOf(subcommand) {
      onWideLook?.();
      return subcommand.isLoaded() ? subcommand.preview() : undefined;
    },
  };
}

/**
 * Calls `word`, and once more after loading every command if it has looked beyond those that the line has entered. A
 * command stays unloaded if its load fails or the caller cannot wait.
 */
export function* worded<Words>(progress: ParseProgress, word: (context: MessageContext) => Words): Task<Words> {
  let hasLookedWide = false;
  const attempt = (): Words => word(messageContextOf(progress, () => (hasLookedWide = true)));
  const words = yield* withLoading(attempt);
  const hasLoaded = hasLookedWide && (yield* tryLoadingAll(commandAt(progress.scan.named, 0)));
  return hasLoaded ? yield* withLoading(attempt) : words;
}

/** Returns whether there was a command to load. */
function* tryLoadingAll(root: Command): Task<boolean> {
  const tried = new Set<object>();
  for (;;) {
    const untried = allIn(recordedTreeOf(root)).flatMap(({ unloaded }) =>
      unloaded && !tried.has(unloaded.id) ? unloaded : [],
    );
    if (untried.length === 0) return tried.size > 0;
    for (const { id } of untried) tried.add(id);
    yield optionalWait(() => Promise.allSettled(untried.map(({ load }) => load())));
  }
}
