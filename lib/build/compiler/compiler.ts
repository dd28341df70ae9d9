// The part of TypeScript's API that the plugins use. Versions 5 and 6 have it in the process, version 7 behind a pipe.
import type { Read } from './reads';

export interface Node {
  readonly kind: number;
  readonly pos: number;
  readonly end: number;
  readonly parent?: Node;
  readonly name?: Node;
  readonly text?: string;
  readonly type?: Node;
  readonly initializer?: Node;
  readonly expression?: Node;
  readonly moduleSpecifier?: Node;
  readonly arguments?: readonly Node[];
  readonly typeArguments?: readonly Node[];
  readonly parameters?: readonly Node[];
  readonly body?: Node;
  readonly whenTrue?: Node;
  readonly whenFalse?: Node;
  /** The kind of a unary expression's operator. */
  readonly operator?: number;
  /** The kind of a heritage clause's keyword. */
  readonly token?: number;
  forEachChild(visit: (child: Node) => void): unknown;
  getSourceFile(): SourceFile;
  getStart(): number;
}

export interface SourceFile extends Node {
  readonly fileName: string;
  readonly statements: readonly Node[];
  readonly text: string;
}

export interface Name {
  readonly name: string;
  readonly flags: number;
}

export interface Type {
  readonly flags: number;
  readonly value?: unknown;
  getSymbol(): Name | undefined;
}

export interface Checker {
  getTypeAtLocation(node: Node): Type | undefined;
  getSymbolAtLocation(node: Node): Name | undefined;
  getShorthandAssignmentValueSymbol(node: Node): Name | undefined;
  getTypeOfSymbol(symbol: Name): Type | undefined;
  getPropertyOfType(type: Type, name: string): Name | undefined;
  getPropertiesOfType(type: Type): readonly Name[];
  getIndexInfosOfType(
    type: Type,
  ): readonly { readonly keyType: Type; readonly type?: Type; readonly valueType?: Type }[];
  getAliasedSymbol(symbol: Name): Name;
  getExportsOfModule(module: Name): readonly Name[];
  getTypeArguments(type: Type): readonly Type[];
  getBaseTypeOfLiteralType(type: Type): Type | undefined;
  isArrayType(type: Type): boolean;
  isTupleType(type: Type): boolean;
  typeToString(type: Type): string;
}

type Numbered<Names extends string> = Readonly<Record<Names, number>>;

/** The numbers behind these names differ between versions. */
export interface Enums {
  readonly SyntaxKind: Numbered<
    | 'Decorator'
    | 'PropertyDeclaration'
    | 'ImportDeclaration'
    | 'TypeAliasDeclaration'
    | 'EnumDeclaration'
    | 'EnumMember'
    | 'ClassDeclaration'
    | 'ClassExpression'
    | 'HeritageClause'
    | 'CallExpression'
    | 'ArrayLiteralExpression'
    | 'ObjectLiteralExpression'
    | 'Identifier'
    | 'PropertyAssignment'
    | 'ConditionalExpression'
    | 'IfStatement'
    | 'TypeOfExpression'
    | 'PrefixUnaryExpression'
    | 'ExclamationToken'
    | 'QuestionDotToken'
    | 'QuestionToken'
    | 'DotDotDotToken'
    | 'Constructor'
    | 'ExtendsKeyword'
    | 'SpreadElement'
    | 'ExpressionStatement'
    | 'AwaitExpression'
    | 'VariableStatement'
    | 'MetaProperty'
    | 'BinaryExpression'
    | 'PropertyAccessExpression'
    | 'ParenthesizedExpression'
    | 'AsExpression'
    | 'NonNullExpression'
    | 'StaticKeyword'
    | 'ReadonlyKeyword'
    | 'ExportDeclaration'
    | 'Block'
    | 'BindingElement'
    | 'ShorthandPropertyAssignment'
    | 'NewExpression'
    | 'ThisKeyword'
    | 'ThisType'
    | 'TypeReference'
    | 'ImportType'
    | 'QualifiedName'
    | 'IndexedAccessType'
    | 'LiteralType'
    | 'TemplateLiteralType'
    | 'TypeLiteral'
    | 'UnionType'
    | 'ArrayType'
    | 'ParenthesizedType'
    | 'StringLiteral'
    | 'NoSubstitutionTemplateLiteral'
    | 'TemplateExpression'
    | 'TemplateHead'
    | 'NumericLiteral'
    | 'BigIntLiteral'
    | 'TrueKeyword'
    | 'FalseKeyword'
    | 'NullKeyword'
    | 'SatisfiesExpression'
    | 'TypeAssertionExpression'
    | 'SpreadAssignment'
    | 'ComputedPropertyName'
    | 'ElementAccessExpression'
    | 'VariableDeclaration'
  >;
  readonly SymbolFlags: Numbered<'Alias' | 'Class' | 'ValueModule'>;
  readonly TypeFlags: Numbered<
    | 'Any'
    | 'String'
    | 'Number'
    | 'BigInt'
    | 'StringLiteral'
    | 'NumberLiteral'
    | 'BigIntLiteral'
    | 'BooleanLiteral'
    | 'EnumLiteral'
    | 'Undefined'
    | 'Null'
    | 'Object'
    | 'Union'
  >;
}

export interface ParsedFile {
  readonly file: SourceFile;
  readonly enums: Enums;
}

/** One file, and the checker of a program that has it. */
export interface CheckedFile extends ParsedFile {
  readonly checker: Checker;
  membersOf(union: Type): readonly Type[];
  declarationsOf(symbol: Name): readonly Node[];
}

/** How a compiler is to find a program's files. */
export interface Resolution {
  /** A tsconfig.json for every file, in place of each file's nearest. */
  readonly tsconfig: string | undefined;
  /** The conditions of `exports` and `imports` under which the program will be run or bundled, such as `node`. */
  readonly conditions: readonly string[];
}

export interface Compiler {
  open(path: string): CheckedFile;
  /** Undefined unless a program that has been opened has the file. */
  parsed(path: string): ParsedFile | undefined;
  /** What it has read since the last call, and not before. */
  takeReads(): Read[];
  /** Forgets all files. The next `open` reads them anew. */
  close(): void;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

export const sourceOf = (node: Node): string => node.getSourceFile().text.slice(node.getStart(), node.end);

export const isDeclarationFile = ({ fileName }: SourceFile): boolean => /\.d\.[cm]?ts$/.test(fileName);

/** Follows an import or a re-export to what it names. */
export function resolved({ checker, enums }: CheckedFile, symbol: Name): Name {
  return symbol.flags & enums.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The declarations of what a name in the source stands for. */
export function declarationsAt(checked: CheckedFile, name: Node): readonly Node[] {
  const symbol = checked.checker.getSymbolAtLocation(name);
  return symbol ? checked.declarationsOf(resolved(checked, symbol)) : [];
}

/** The members of a union, or the one type, without `undefined` and `null`. */
export function alternativesOf(checked: CheckedFile, type: Type): Type[] {
  const { Union, Undefined, Null } = checked.enums.TypeFlags;
  return (type.flags & Union ? checked.membersOf(type) : [type]).filter(({ flags }) => !(flags & (Undefined | Null)));
}

/** A chain's type says what it declares, however it was imported, renamed or stored. */
export function markOfChain(
  { checker }: CheckedFile,
  decorator: Node,
  mark: '~declares' | '~entry' | '~negation',
): Type | undefined {
  const type = decorator.expression && checker.getTypeAtLocation(decorator.expression);
  const property = type && checker.getPropertyOfType(type, mark);
  return property && checker.getTypeOfSymbol(property);
}

/** A field whose type the plugin cannot turn into a declaration. */
export class Inconvertible extends Error {}
