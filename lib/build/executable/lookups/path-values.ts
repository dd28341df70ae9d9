// Works out the path that an expression makes from a module's location, as far as its text tells.
import { dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { AnyNode, CallExpression, NewExpression } from 'acorn';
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
  /** A function of one expression, such as `(name) => join(ROOT, name)`. */
  | {
      readonly kind: 'helper';
      readonly parameters: readonly AnyNode[];
      readonly result: AnyNode;
      readonly scope: Scope;
    }
  /** What a resolver has been asked for by name. */
  | { readonly kind: 'package'; readonly name: string };

/** The module's own path, and the values of the variables of one function. A member of any object counts as the variable `.name`. */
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
    case 'LogicalExpression':
      // The right side is a fallback for an older runtime, as after `import.meta.dirname ??`.
      return node.operator === '&&' ? undefined : onlyLocated(valueOf(node.left, scope));
    case 'ConditionalExpression': {
      const [one, other] = [node.consequent, node.alternate].map((branch) => onlyLocated(valueOf(branch, scope)));
      return one?.text === other?.text ? one : undefined;
    }
    case 'MemberExpression':
      return memberValue(
        node.object,
        !node.computed && node.property.type === 'Identifier' ? node.property.name : '',
        scope,
      );
    case 'SpreadElement':
      return valueOf(node.argument, scope);
    case 'CallExpression':
    case 'NewExpression':
      return callValue(node, scope);
    default:
      return undefined;
  }
}

const onlyLocated = (value: Value | undefined): Located | undefined => (value?.kind === 'located' ? value : undefined);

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

export function memberValue(object: AnyNode, name: string, scope: Scope): Value | undefined {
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
  if (!['href', 'pathname', 'resolve'].includes(name)) return variableIn(scope, `.${name}`);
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
  if (callee?.kind === 'helper')
    return helperResult(
      callee,
      call.arguments.map((argument) => valueOf(argument, scope)),
    );
  const name = callee?.kind === 'resolver' ? 'require' : nameOfCallee(call.callee);
  const read = Object.hasOwn(FUNCTIONS, name) ? FUNCTIONS[name] : undefined;
  return read?.(
    call.arguments.map((argument) => valueOf(argument, scope)),
    callee,
  );
}

/** Undefined for anything but a function that only returns a path from the module's location. */
export function helperOf(node: AnyNode, scope: Scope): Value | undefined {
  if (!('params' in node)) return undefined;
  const [first] = node.body.type === 'BlockStatement' ? node.body.body : [];
  const result = first ? first.type === 'ReturnStatement' && first.argument : node.body;
  if (!result) return undefined;
  const helper = { kind: 'helper', parameters: node.params, result, scope } as const;
  return helperResult(helper, [])?.kind === 'located' ? helper : undefined;
}

function helperResult(
  { parameters, result, scope }: Extract<Value, { kind: 'helper' }>,
  given: readonly (Value | undefined)[],
): Value | undefined {
  const variables = new Map<string, Value | undefined>();
  for (const [at, parameter] of parameters.entries()) {
    if (parameter.type === 'Identifier') variables.set(parameter.name, given[at]);
    if (parameter.type === 'RestElement' && parameter.argument.type === 'Identifier')
      variables.set(parameter.argument.name, asOnePath(given.slice(at)));
  }
  return valueOf(result, { file: scope.file, variables, outer: scope });
}

/** For the parts of a path that a helper hands on to `join`. */
function asOnePath(parts: readonly (Value | undefined)[]): Value | undefined {
  const unknownAt = parts.findIndex((part) => part?.kind !== 'text' || part.isPartial);
  const texts = parts
    .slice(0, unknownAt < 0 ? undefined : unknownAt)
    .map((part) => (part?.kind === 'text' ? part.text : ''));
  return texts.length > 0 ? { kind: 'text', text: texts.join('/'), isPartial: unknownAt >= 0 } : undefined;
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
