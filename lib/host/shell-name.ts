/** The name of the user's login shell, from the path in `SHELL`. Empty if that is not set. */
export const loginShellName = (env: Readonly<Record<string, string | undefined>>): string =>
  (env.SHELL ?? '').replace(/^.*[\\/]|\.exe$/g, '');
