// Writes a field's TypeScript type as the source of what `Type` and `AllowedValues` take.
import { Inconvertible, type Node, type Type, type Unit } from './compiler';
import { inWrittenOrder } from './written-order';

/** The `type` and `allowed` properties of a reflection. */
export function valueSource(unit: Unit, field: Node, type: Type): string[] {
  const { checker } = unit;
  const flags = unit.enums.TypeFlags;
  const alternatives = (of: Type): Type[] => inWrittenOrder(unit, field, of);
  const only = (all: readonly Type[]): Type | undefined => (all.length === 1 ? all[0] : undefined);
  const isNamed = (of: Type | undefined, ...names: string[]): boolean => {
    const symbol = of?.getSymbol();
    // The author's own class of that name is something else.
    const isAmbient = (node: Node): boolean => /\.d\.[cm]?ts$/.test(node.getSourceFile().fileName);
    return symbol !== undefined && names.includes(symbol.name) && unit.declarationsOf(symbol).some(isAmbient);
  };
  const elementsOf = (all: readonly Type[]): Type[] | undefined => {
    const list = only(all);
    return list && checker.isArrayType(list) ? alternatives(checker.getTypeArguments(list)[0]!) : undefined;
  };

  function refuse(): never {
    throw new Inconvertible(
      `cannot convert text to its type, ${checker.typeToString(type)}. Add .Type(...) or .Parse(...) to its decorator.`,
    );
  }

  function scalar(all: readonly Type[], wrap: (source: string) => string): string[] {
    const every = (mask: number): boolean => all.length > 0 && all.every((each) => each.flags & mask);
    const typed = (source: string): string[] => [`type: ${wrap(source)}`];
    const literal = (each: Type): string =>
      each.flags & (flags.StringLiteral | flags.NumberLiteral)
        ? JSON.stringify(each.value)
        : checker.typeToString(each);
    if (every(flags.String)) return typed('globalThis.String');
    if (every(flags.Number)) return typed('globalThis.Number');
    if (every(flags.BigInt)) return typed('globalThis.BigInt');
    if (every(flags.BooleanLiteral) && all.length === 2) return typed('globalThis.Boolean');
    if (isNamed(only(all), 'Date', 'URL')) return typed(`globalThis.${all[0]!.getSymbol()!.name}`);
    if (!every(flags.StringLiteral | flags.NumberLiteral | flags.BigIntLiteral | flags.BooleanLiteral)) refuse();
    // A numeric enum is spelled by its members' names, so it is written out as an enum object.
    if (all.some((each) => each.flags & flags.EnumLiteral && each.flags & flags.NumberLiteral)) {
      if (!every(flags.StringLiteral | flags.NumberLiteral)) refuse();
      const name = (each: Type): string =>
        JSON.stringify(each.flags & flags.EnumLiteral ? each.getSymbol()!.name : String(each.value));
      return typed(`{ ${all.map((each) => `[${name(each)}]: ${literal(each)}`).join(', ')} }`);
    }
    return [...typed('globalThis.String'), `allowed: [${all.map(literal).join(', ')}]`];
  }

  const all = alternatives(type);
  const elements = elementsOf(all);
  const inner = elements && elementsOf(elements);
  if (inner) return scalar(inner, (source) => `[[${source}]]`);
  if (elements) return scalar(elements, (source) => `[${source}]`);
  if (!isNamed(only(all), 'Map', 'ReadonlyMap')) return scalar(all, (source) => source);
  const [key, value] = checker.getTypeArguments(all[0]!);
  if (!(key!.flags & flags.String)) refuse();
  return scalar(alternatives(value!), (source) => `{ '~type': 'map', of: ${source} }`);
}
