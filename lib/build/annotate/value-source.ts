// Writes a field's TypeScript type as the source of what `Type` takes.
import { inWrittenOrder } from './alternatives';
import {
  alternativesOf,
  childrenOf,
  declarationsAt,
  Inconvertible,
  isDeclarationFile,
  type Node,
  type Type,
  type CheckedFile,
} from '../compiler/compiler';
import { elementTypesOf } from './field-types';
import { isClassargsFile } from './own-files';
import { unknownNameProblem } from './unknown-names';

/** Gives the expression for a module's namespace. */
export type ImportOf = (specifier: string) => string;

/** `negation` is what the field holds after `--no-`, which is not typed as a value. */
export function valueSource(
  checked: CheckedFile,
  field: Node,
  type: Type,
  importOf: ImportOf,
  negation?: Type,
): string {
  const { checker } = checked;
  const flags = checked.enums.TypeFlags;
  const anyLiteral = flags.StringLiteral | flags.NumberLiteral | flags.BigIntLiteral | flags.BooleanLiteral;
  const alternatives = (of: Type | undefined): Type[] => (of ? inWrittenOrder(checked, field, of) : []);
  const marked = (kind: string, of: string): string => `{ '~type': '${kind}', of: ${of} }`;
  const isNamed = (of: Type, ...names: string[]): boolean => {
    const symbol = of.getSymbol();
    // The author's own class of that name is something else.
    return (
      symbol !== undefined &&
      names.includes(symbol.name) &&
      checked.declarationsOf(symbol).some((node) => isDeclarationFile(node.getSourceFile()))
    );
  };

  function isOurs(of: Type, name: string): boolean {
    const symbol = of.getSymbol();
    return (
      symbol?.name === name && checked.declarationsOf(symbol).some((node) => isClassargsFile(node.getSourceFile()))
    );
  }

  /** Whoever starts a field as `OutputFile.withParents.at(…)` wants that type for its other values too. */
  function namesWithParents(node: Node | undefined): boolean {
    if (node?.text !== 'withParents') return node !== undefined && childrenOf(node).some(namesWithParents);
    return declarationsAt(checked, node).some((each) => isClassargsFile(each.getSourceFile()));
  }

  function refuse(): never {
    throw new Inconvertible(
      unknownNameProblem(checked, field) ??
        `cannot convert text to its type, ${checker.typeToString(type)}. Add .Type(...) or .Parse(...) to its decorator.`,
    );
  }

  function scalar(all: readonly Type[]): string {
    const every = (mask: number): boolean => all.length > 0 && all.every((each) => each.flags & mask);
    const literal = (each: Type): string =>
      each.flags & (flags.StringLiteral | flags.NumberLiteral)
        ? JSON.stringify(each.value)
        : checker.typeToString(each);
    const words = all.filter((each) => each.flags & flags.StringLiteral);
    const others = all.filter((each) => !words.includes(each));
    const [other, second] = others;
    if (words.length > 0 && other && !second && !(other.flags & anyLiteral)) {
      // A bare `string` would absorb the literals, so authors write it in this way.
      const base = checker.typeToString(other) === 'string & {}' ? 'globalThis.String' : scalar(others);
      return marked('literals', `[[${words.map(literal).join(', ')}], ${base}]`);
    }
    if (every(flags.String)) return 'globalThis.String';
    if (every(flags.Number)) return 'globalThis.Number';
    if (every(flags.BigInt)) return 'globalThis.BigInt';
    if (every(flags.BooleanLiteral) && all.length === 2) return 'globalThis.Boolean';
    const builtIn = ['Date', 'URL'].find((name) => all.length === 1 && all.every((each) => isNamed(each, name)));
    if (builtIn) return `globalThis.${builtIn}`;
    const file = ['InputFile', 'OutputFile'].find(
      (name) => all.length === 1 && all.every((each) => isOurs(each, name)),
    );
    const variant = file === 'OutputFile' && namesWithParents(field.initializer) ? '.withParents' : '';
    if (file) return `${importOf('classargs/values')}.${file}${variant}`;
    if (!every(anyLiteral)) refuse();
    if (!all.some((each) => each.flags & flags.EnumLiteral && each.flags & flags.NumberLiteral))
      return marked('choices', `[${all.map(literal).join(', ')}]`);
    // A numeric enum is spelled by its members' names, so it is written out as an enum object.
    if (!every(flags.StringLiteral | flags.NumberLiteral)) refuse();
    const name = (each: Type): string =>
      JSON.stringify(each.flags & flags.EnumLiteral ? each.getSymbol()?.name : String(each.value));
    return `{ ${all.map((each) => `[${name(each)}]: ${literal(each)}`).join(', ')} }`;
  }

  function tuple(of: Type): string {
    const elements = checker.getTypeArguments(of);
    const length = checker.getPropertyOfType(of, 'length');
    // An optional or a rest element leaves the length open.
    if (!length || checker.getTypeOfSymbol(length)?.value !== elements.length || elements.length === 0) refuse();
    return marked('tuple', `[${elements.map((each) => scalar(alternatives(each))).join(', ')}]`);
  }

  /** `depth` is how many lists stand around it. */
  function source(all: readonly Type[], depth: number): string {
    const [only] = all;
    if (!only || all.length > 1 || depth === 2) return scalar(all);
    if (checker.isTupleType(only)) return tuple(only);
    if (checker.isArrayType(only)) return `[${source(alternatives(checker.getTypeArguments(only)[0]), depth + 1)}]`;
    if (depth > 0) return scalar(all);
    if (isNamed(only, 'Set', 'ReadonlySet'))
      return marked('set', scalar(alternatives(checker.getTypeArguments(only)[0])));
    if (isNamed(only, 'Map', 'ReadonlyMap')) {
      const [key, value] = checker.getTypeArguments(only);
      return key && key.flags & flags.String ? marked('map', scalar(alternatives(value))) : refuse();
    }
    const index = checker.getIndexInfosOfType(only).find(({ keyType }) => keyType.flags & flags.String);
    const isRecord = index && checker.getPropertiesOfType(only).length === 0;
    return isRecord ? marked('record', scalar(alternatives(index.valueType ?? index.type))) : scalar(all);
  }

  const all = alternatives(type);
  const negated = negation ? alternativesOf(checked, negation).map((each) => checker.typeToString(each)) : [];
  const typed = all.filter((each) => !negated.includes(checker.typeToString(each)));
  return source(typed.length > 0 ? typed : all, 0);
}

/** The `'auto'` of a field of type `number | 'auto'`, or of a collection of those. */
export function literalsBesideType(checked: CheckedFile, field: Node, type: Type, depth = 0): string[] {
  const { checker, enums } = checked;
  const all = alternativesOf(checked, type);
  const [only, second] = all;
  const [element] = only && !second && !checker.isTupleType(only) ? elementTypesOf(checked, only) : [];
  if (element) return depth < 2 ? literalsBesideType(checked, field, element, depth + 1) : [];
  const isWord = ({ flags }: Type): boolean => (flags & enums.TypeFlags.StringLiteral) !== 0;
  if (!all.some(isWord) || all.every(isWord)) return [];
  return inWrittenOrder(checked, field, type)
    .filter(isWord)
    .map(({ value }) => value as string);
}
