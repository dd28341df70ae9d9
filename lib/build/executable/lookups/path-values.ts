// Works out the path that an expression makes from a module's location, as far as its text tells.
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AnyNode, CallExpression, MemberExpression, NewExpression } from 'acorn';
import { MARKS } from './location-uses';

/** A path or a file URL that comes from the module's location. */
export interface Located {
  readonly kind: 'located';
  /** As the code would have it, so a `..` from a template is still in it. */
  readonly text: string;
  /** A text in the source has gone into it. */
  readonly hasLiteral: boolean;
  /** Something unknown follows, so `text` is a folder on the way. */
  readonly isPartial: boolean;
}

export type Value =
  | Located
  | { readonly kind: 'text'; readonly text: string; readonly isPartial: boolean }
  /** What `createRequire` has made, or `import.meta.resolve`. `from` is the file whose neighbours it finds. */
  | { readonly kind: 'resolver'; readonly from: string }
  /** What a resolver has been asked for by name. */
  | { readonly kind: 'package'; readonly name: string };

/** The module's own path, and the values of the variables of one function. */
export interface Scope {
  readonly file: string;
  readonly variables: Map<string, Value | undefined>;
  readonly outer?: Scope;
}

const variableIn = ({ variables, outer }: Scope, name: string): Value | undefined =>
  variables.has(name) || !outer ? variables.get(name) : variableIn(outer, name);

const located = (text: string): Located => ({ kind: 'located', text, hasLiteral: false, isPartial: false });

export const pathOf = (text: string): string => (text.startsWith('file:') ? fileURLToPath(text) : text);

/** Undefined where it cannot be told. */
export function valueOf(node: AnyNode, scope: Scope): Value | undefined {
  switch (node.type) {
    case 'Literal':
      return typeof node.value === 'string' ? { kind: 'text', text: node.value, isPartial: false } : undefined;
    case 'TemplateElement':
      return { kind: 'text', text: node.value.cooked ?? '', isPartial: false };
    case 'Identifier':
      if (node.name === MARKS.__dirname) return located(dirname(scope.file));
      return node.name === MARKS.__filename ? located(scope.file) : variableIn(scope, node.name);
    case 'TemplateLiteral':
      return concatenated(
        node.quasis.flatMap((quasi, at) => [quasi, ...node.expressions.slice(at, at + 1)]),
        scope,
      );
    case 'BinaryExpression':
      return node.operator === '+' ? concatenated([node.left, node.right], scope) : undefined;
    case 'MemberExpression':
      return memberValue(node, scope);
    case 'CallExpression':
    case 'NewExpression':
      return callValue(node, scope);
    default:
      return undefined;
  }
}

/** For a template or a `+`. */
function concatenated(parts: readonly AnyNode[], scope: Scope): Value | undefined {
  const isEmpty = (value: Value | undefined): boolean =>
    value?.kind === 'text' && value.text === '' && !value.isPartial;
  const [first, ...rest] = parts.map((part) => valueOf(part, scope)).filter((value) => !isEmpty(value));
  if (first?.kind !== 'text' && first?.kind !== 'located') return undefined;
  // A location after other text is part of a message, and no path.
  if (first.kind === 'text' && rest.some((value) => value?.kind === 'located')) return undefined;
  let sum = first;
  for (const value of rest) {
    if (sum.isPartial) break;
    if (value?.kind !== 'text') return cutAtLastSlash(sum);
    sum = { ...sum, text: sum.text + value.text, isPartial: value.isPartial };
    if (sum.kind === 'located') sum = { ...sum, hasLiteral: true };
  }
  return sum;
}

const cutAtLastSlash = <Known extends { text: string }>(known: Known): Known => ({
  ...known,
  text: known.text.slice(0, Math.max(known.text.lastIndexOf('/'), known.text.lastIndexOf(sep)) + 1),
  isPartial: true,
});

function memberValue({ object, property, computed }: MemberExpression, scope: Scope): Value | undefined {
  const name = !computed && property.type === 'Identifier' ? property.name : '';
  if (object.type === 'Identifier' && object.name === MARKS['import.meta']) {
    if (name === 'resolve') return { kind: 'resolver', from: scope.file };
    const texts = new Map([
      ['url', pathToFileURL(scope.file).href],
      ['filename', scope.file],
      ['dirname', dirname(scope.file)],
    ]);
    const text = texts.get(name);
    return text === undefined ? undefined : located(text);
  }
  if (!['href', 'pathname', 'resolve'].includes(name)) return undefined;
  const owner = valueOf(object, scope);
  if (owner?.kind === 'located' && name === 'pathname') return { ...owner, text: pathOf(owner.text) };
  return owner?.kind === (name === 'resolve' ? 'resolver' : 'located') ? owner : undefined;
}

/** The name of a function, also as a compiler writes it: `join2`, `join$1` or `(0, path.join)`. */
export function nameOfCallee(callee: AnyNode): string {
  if (callee.type === 'SequenceExpression') return callee.expressions.map(nameOfCallee).at(-1) ?? '';
  if (callee.type === 'MemberExpression') return callee.computed ? '' : nameOfCallee(callee.property);
  return callee.type === 'Identifier' ? (/^_*([A-Za-z]*)/.exec(callee.name)?.[1] ?? '') : '';
}

function callValue(call: CallExpression | NewExpression, scope: Scope): Value | undefined {
  const callee = valueOf(call.callee, scope);
  const name = callee?.kind === 'resolver' ? 'require' : nameOfCallee(call.callee);
  const read = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;
  return read?.(
    call.arguments.map((argument) => valueOf(argument, scope)),
    callee,
  );
}

type PathFunction = (given: readonly (Value | undefined)[], callee: Value | undefined) => Value | undefined;

const changing =
  (change: (text: string) => string): PathFunction =>
  ([first]) =>
    first?.kind === 'located' ? { ...first, text: first.isPartial ? first.text : change(first.text) } : undefined;

const joining =
  (combine: (...parts: string[]) => string): PathFunction =>
  ([first, ...rest]) => {
    if (first?.kind !== 'located') return undefined;
    let path: Located = { ...first, text: combine(pathOf(first.text)) };
    for (const part of rest) {
      if (path.isPartial || part?.kind !== 'text') return { ...path, isPartial: true };
      path = { ...path, text: combine(path.text, part.text), hasLiteral: true, isPartial: part.isPartial };
    }
    return path;
  };

const FUNCTIONS: Readonly<Record<string, PathFunction>> = {
  join: joining(join),
  resolve: joining(resolve),
  normalize: joining(join),
  dirname: changing((text) => dirname(text)),
  fileURLToPath: changing((text) => pathOf(text.startsWith('file:') ? new URL(text).href : text)),
  pathToFileURL: changing((text) => pathToFileURL(text).href),
  realpathSync: changing((text) => text),
  URL([reference, base]) {
    if (base?.kind !== 'located')
      return reference?.kind === 'located' && reference.text.startsWith('file:')
        ? { ...reference, text: new URL(reference.text).href }
        : undefined;
    if (reference?.kind !== 'text') return { ...base, text: new URL('.', base.text).href, isPartial: true };
    const { href, protocol } = new URL(reference.text || '.', base.text);
    return protocol === 'file:' ? { ...base, text: href, hasLiteral: true, isPartial: reference.isPartial } : undefined;
  },
  createRequire: ([from]) => (from?.kind === 'located' ? { kind: 'resolver', from: pathOf(from.text) } : undefined),
  require([name], callee) {
    if (callee?.kind !== 'resolver' || name?.kind !== 'text') return undefined;
    if (!name.text.startsWith('.')) return name.isPartial ? undefined : { kind: 'package', name: name.text };
    return {
      kind: 'located',
      text: join(dirname(callee.from), name.text),
      hasLiteral: true,
      isPartial: name.isPartial,
    };
  },
};
