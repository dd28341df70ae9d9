// Reads the doc comments on an enum's members and on a union's literals.
import { alternativesOf, type CheckedFile, childrenOf, type Node, sourceOf, type Type } from '../compiler/compiler';
import { nodesBehind, partsOf } from './alternatives';
import { docCommentBefore } from './doc-comment';
import { elementTypesOf } from './field-types';

/** The source of a reflection's `valueDescriptions`; undefined if no value of the field has a doc comment. */
export function valueDescriptionsSource(checked: CheckedFile, field: Node, type: Type): string | undefined {
  const literals = literalsIn(checked, type, 0);
  if (literals.length === 0) return undefined;
  const held = new Set(literals.map(({ value }) => String(value)));
  const found = [...commentsOnMembers(checked, literals), ...commentsOnLiterals(checked, field)];
  // Two elements of a tuple may describe one word in two ways, and then neither description is shown.
  const isUnanimous = ([value, text]: Described): boolean =>
    found.every(([other, otherText]) => other !== value || otherText === text);
  const described = new Map(found.filter((each) => held.has(each[0]) && isUnanimous(each)));
  const properties = [...described].map(([value, text]) => `[${JSON.stringify(value)}]: ${JSON.stringify(text)}`);
  return properties.length > 0 ? `{ ${properties.join(', ')} }` : undefined;
}

type Described = readonly [value: string, text: string];

/** No field that can be converted holds its values deeper than a list of lists does. */
const MAX_DEPTH = 2;

/** The string and number literals that the field holds, alone or in a collection. */
function literalsIn(checked: CheckedFile, type: Type, depth: number): Type[] {
  const { StringLiteral, NumberLiteral } = checked.enums.TypeFlags;
  return alternativesOf(checked, type).flatMap((each) => {
    if (each.flags & (StringLiteral | NumberLiteral)) return [each];
    const elements = depth < MAX_DEPTH ? elementTypesOf(checked, each) : [];
    return elements.flatMap((element) => literalsIn(checked, element, depth + 1));
  });
}

function commentsOnMembers(checked: CheckedFile, literals: readonly Type[]): Described[] {
  const { SyntaxKind, TypeFlags } = checked.enums;
  return literals.flatMap((literal) => {
    const symbol = literal.flags & TypeFlags.EnumLiteral ? literal.getSymbol() : undefined;
    const [declaration] = symbol ? checked.declarationsOf(symbol) : [];
    // The compiler names the type of an enum's only member by the enum.
    const member =
      declaration && [declaration, ...childrenOf(declaration)].find(({ kind }) => kind === SyntaxKind.EnumMember);
    const text = member && docCommentBefore(member, member.pos);
    return text === undefined ? [] : [[String(literal.value), text] as const];
  });
}

/** In the unions, enums, and `as const` lists and objects, from which the field's type is made. */
function commentsOnLiterals(checked: CheckedFile, field: Node): Described[] {
  const { UnionType, ArrayLiteralExpression, ObjectLiteralExpression, EnumDeclaration } = checked.enums.SyntaxKind;
  const written = field.type ?? field.initializer;
  const lists = (written ? nodesBehind(written, (node) => sourcesOfValues(checked, node)) : []).filter(({ kind }) =>
    [UnionType, ArrayLiteralExpression, ObjectLiteralExpression, EnumDeclaration].includes(kind),
  );
  return lists.flatMap((list) =>
    childrenOf(list).flatMap((member, at, members) => {
      const text =
        list.kind === EnumDeclaration
          ? member.name && docCommentBefore(member, member.pos)
          : commentInList(list, member, members[at - 1]);
      return text === undefined ? [] : wordsOf(checked, member).map((word) => [word, text] as const);
    }),
  );
}

/** A comment before the separator is about the member before, except in a union that starts each member with a `|`. */
function commentInList(list: Node, member: Node, previous: Node | undefined): string | undefined {
  if (!previous) return docCommentBefore(member, list.pos);
  const between = list.getSourceFile().text.slice(previous.end, member.getStart());
  const trailsPrevious = /^[ \t]*\/\*\*.*\*\/[ \t]*[,|]\s*$/.test(between) && !sourceOf(list).startsWith('|');
  return trailsPrevious ? undefined : docCommentBefore(member, previous.end);
}

/** Where a node's values come from. Of an object, only a member that is picked counts, since others may have the same words. */
function sourcesOfValues(checked: CheckedFile, node: Node): Node[] {
  const { SyntaxKind } = checked.enums;
  const children = childrenOf(node);
  switch (node.kind) {
    case SyntaxKind.QualifiedName:
    case SyntaxKind.PropertyAccessExpression:
      return children.slice(-1);
    case SyntaxKind.IndexedAccessType:
      return children.at(-1)?.kind === SyntaxKind.LiteralType ? children.slice(-1) : children;
    case SyntaxKind.ObjectLiteralExpression:
    case SyntaxKind.TypeLiteral:
      return children.filter((member) => !member.name);
    case SyntaxKind.TemplateLiteralType:
      // With further text, it makes other words.
      return /^`\$\{[^}]*\}`$/.test(sourceOf(node)) ? children : [];
    default:
      return partsOf(checked, node, (declaration) =>
        declaration.kind === SyntaxKind.EnumDeclaration ? declaration : (declaration.type ?? declaration.initializer),
      );
  }
}

/** A member's value, and its name, which a `keyof` type has in place of the value. */
function wordsOf({ checker }: CheckedFile, member: Node): string[] {
  const value = checker.getTypeAtLocation(member.name ? (member.initializer ?? member) : member)?.value;
  return [value, member.name?.text].flatMap((word) =>
    typeof word === 'string' || typeof word === 'number' ? String(word) : [],
  );
}
