// Changes a program's classes so that each instance tells which of its fields start as literals. default-notes.ts listens.
import type { Replacement } from '../../annotate/rewrite';
import { isClassNode } from '../../annotate/class-fields';
import { type CheckedFile, childrenOf, type Node, sourceOf } from '../../compiler/compiler';
import { NOTES } from './default-notes';
import { isLiteral } from './literals';

/** `this.field = value` in a constructor. */
interface Assignment {
  readonly field: string;
  readonly value: Node;
  /** It is a plain `=` that each call of the constructor reaches. */
  readonly isSure: boolean;
}

export function defaultMarks(checked: CheckedFile): Replacement[] {
  const marksIn = (node: Node): Replacement[] => [
    ...(isClassNode(checked, node) ? childrenOf(node).flatMap((member) => marksOfMember(checked, member)) : []),
    ...childrenOf(node).flatMap(marksIn),
  ];
  return marksIn(checked.file);
}

function marksOfMember(checked: CheckedFile, member: Node): Replacement[] {
  const { SyntaxKind } = checked.enums;
  if (member.kind === SyntaxKind.Constructor) return marksOfConstructor(checked, member);
  const { name, initializer } = member;
  const isStatic = childrenOf(member).some(({ kind }) => kind === SyntaxKind.StaticKeyword);
  if (member.kind !== SyntaxKind.PropertyDeclaration || isStatic || !initializer || !name?.text) return [];
  // A function or a class takes its name from the field that it stands at.
  if (initializer.parameters || isClassNode(checked, initializer)) return [];
  return noting(name.text, initializer, isLiteral(checked, initializer));
}

const insertion = (at: number, code: string): Replacement => ({ start: at, end: at, code });

const noting = (field: string, value: Node, isLiteralValue: boolean): Replacement[] => [
  insertion(value.getStart(), `${NOTES}.noteValue(this, ${JSON.stringify(field)}, ${isLiteralValue}, `),
  insertion(value.end, ')'),
];

/** A field that the constructor may change is computed, even on a machine where that does not happen. */
function marksOfConstructor(checked: CheckedFile, constructor: Node): Replacement[] {
  const assignments = constructor.body ? assignmentsIn(checked, constructor.body, constructor.body) : [];
  const literals = assignments.filter(({ isSure, value }) => isSure && isLiteral(checked, value));
  const computed = assignments.filter((each) => !literals.includes(each)).map(({ field }) => field);
  const marks = literals.flatMap(({ field, value }) => noting(field, value, true));
  if (computed.length === 0) return marks;
  return [
    ...marks,
    insertion(constructor.end, `#classargsNote = ${NOTES}.noteComputed(this, ${JSON.stringify(computed)});`),
  ];
}

function assignmentsIn(checked: CheckedFile, node: Node, body: Node): Assignment[] {
  const { SyntaxKind } = checked.enums;
  if (isClassNode(checked, node)) return [];
  const inner = childrenOf(node).flatMap((child) => assignmentsIn(checked, child, body));
  const [target, operator, value] = node.kind === SyntaxKind.BinaryExpression ? childrenOf(node) : [];
  const field = target?.expression?.kind === SyntaxKind.ThisKeyword ? target.name?.text : undefined;
  if (field === undefined || !operator || !value || !/^(?:[^=!<>]*|<<|>>+)=$/.test(sourceOf(operator))) return inner;
  const isStatement = node.parent?.kind === SyntaxKind.ExpressionStatement && node.parent.parent?.pos === body.pos;
  return [{ field, value, isSure: isStatement && sourceOf(operator) === '=' }, ...inner];
}
