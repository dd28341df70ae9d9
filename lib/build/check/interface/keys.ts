/** Names a command, or one of its arguments, in the whole program. */
export const keyOf = (path: readonly string[], id = ''): string => `${path.join(' ')}\n${id}`;
