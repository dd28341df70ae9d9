/** The completer's own model and its quoting, from the part that has them. */
export const completerPart = (): typeof import('../../completer/setup/setup') =>
  require('../../completer/setup/setup') as typeof import('../../completer/setup/setup');
