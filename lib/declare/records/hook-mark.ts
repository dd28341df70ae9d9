/** `classargs/register` sets this global, so that a decorator that it has not reached can say why. */
export const HOOK_MARK = Symbol.for('classargs.register');
