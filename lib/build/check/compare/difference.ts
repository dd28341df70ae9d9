import type { Argument, Command } from '../../../model/model';
import type { Reading } from '../replica/read-call';
import type { Counterparts } from './counterparts';

/** One reason why a call that worked is now refused, or means something else. */
export interface Difference {
  /** The same for all calls that show it. */
  readonly key: string;
  readonly message: string;
  /** The keys of broader differences, beside which this one is no news. */
  readonly coveredBy?: readonly string[];
  /** The `place` of each argument that it is about. */
  readonly about?: readonly string[];
  /** Whether it might vanish once the call has all that it requires. */
  readonly needsWholeCall?: boolean;
  /** A variable or a config key of the call no longer gives its argument. */
  readonly isLostSource?: boolean;
}

/** One call, as the old and the new interface read it. */
export interface Readings {
  readonly old: Reading;
  readonly now: Reading;
  readonly counterparts: Counterparts;
  /** The old command at which the line ends. */
  readonly last: Command;
  readonly counterpartOf: (old: Argument) => Argument | undefined;
}

/** The key of the difference that an argument is gone, or has lost its main name. */
export const goneKey = ({ place }: Argument): string => `gone ${place}`;
