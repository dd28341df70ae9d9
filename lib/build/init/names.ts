// The new tool's name, which must suit both npm and a shell.

const VALID = /^(?:@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/;

const MAX_LENGTH = 100;

/** npm refuses the first two. The others are commands that the tool's own scripts run. */
const TAKEN = ['node_modules', 'favicon.ico', 'classargs', 'node', 'npm', 'tsc'];

/** A scoped package's command has no scope. */
export const commandNameOf = (name: string): string => name.replace(/^@.*\//, '');

export function nameProblem(name: string): string | undefined {
  if (TAKEN.includes(commandNameOf(name))) return `that name is taken. Try '${validNameFrom(name)}'`;
  if (VALID.test(name) && name.length <= MAX_LENGTH) return undefined;
  return `a name has lower-case letters, digits, '-', '_' and '.', at most ${MAX_LENGTH} of them. Try '${validNameFrom(name)}'`;
}

export function validNameFrom(text: string): string {
  const name = text
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^a-z\d._]+/g, '-')
    .slice(0, MAX_LENGTH)
    .replace(/^[._-]+|[._-]+$/g, '');
  return name === '' ? 'tool' : TAKEN.includes(name) ? `${name}-tool` : name;
}
