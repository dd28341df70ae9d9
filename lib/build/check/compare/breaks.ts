// Collects the breaks of one comparison, so that each cause is reported once.
import { DefinitionError } from '../../../contract/errors';
import { wholeTree } from '../../../model/model';
import type { Finding } from '../finding';
import type { Grammar } from '../interface/format';
import { replicaOf } from '../replica/replica';
import { changedGrammar, grammarChangeText } from './additions';
import { Counterparts } from './counterparts';
import type { Difference } from './difference';
import { differencesIn } from './differences';
import { breakShownBy, type Witness } from './witness';

export class Breaks {
  readonly findings: Finding[] = [];
  /** The key of each difference that has been dealt with, and the place of each argument that it was about. */
  readonly #known = new Set<string>();
  readonly #counterparts: Counterparts;
  /** For each key of the grammar that has changed, the comparison as it would be without that change. */
  readonly #withoutChange: ReadonlyMap<keyof Grammar, Counterparts | undefined>;

  constructor(counterparts: Counterparts) {
    this.#counterparts = counterparts;
    this.#withoutChange = new Map(changedGrammar(counterparts).map((key) => [key, withOldGrammar(key, counterparts)]));
  }

  /** `subject` is an argument's place, or a key of the grammar. */
  readonly concern = (subject: string): boolean => this.#known.has(subject);

  readonly isNews = ({ key, coveredBy = [] }: Difference): boolean => ![key, ...coveredBy].some(this.concern);

  /** `shownBy` is a call that worked before, and that the difference has broken. */
  add(difference: Difference, shownBy?: Witness): void {
    if (!this.isNews(difference)) return;
    const cause = this.#grammarBehind(difference, shownBy) ?? difference;
    const { name } = this.#counterparts.now.root;
    if (this.isNews(cause))
      this.findings.push(
        shownBy ? breakShownBy(cause.message, shownBy, name) : { kind: 'breaking', message: cause.message },
      );
    for (const each of [difference.key, cause.key, ...(cause.about ?? [])]) this.#known.add(each);
  }

  /** A change to the grammar touches every name. It is reported by its key. */
  #grammarBehind({ key }: Difference, { call, reading }: Partial<Witness> = {}): Difference | undefined {
    if (!call || !reading) return undefined;
    for (const [changed, reverted] of this.#withoutChange) {
      if (!reverted || differencesIn(call, reading, reverted).some((each) => each.key === key)) continue;
      return { key: changed, message: grammarChangeText(changed, this.#counterparts.now.recorded.grammar) };
    }
    return undefined;
  }
}

/** Undefined if new names clash under the old grammar, as `-v` and `-V` do where letter case does not count. */
function withOldGrammar(key: keyof Grammar, { old, now }: Counterparts): Counterparts | undefined {
  const grammar = { ...now.recorded.grammar, [key]: old.recorded.grammar[key] };
  try {
    const reverted = replicaOf({ ...now.recorded, grammar }, { name: now.root.name, purpose: 'comparing' });
    wholeTree(reverted.root);
    return new Counterparts(old, reverted);
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}
