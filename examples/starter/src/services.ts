import type { Journal } from './journal';

/** What a command needs from the world. Tests hand in their own. */
export interface Services {
  readonly journal: Journal;
  readonly now: () => Date;
}
