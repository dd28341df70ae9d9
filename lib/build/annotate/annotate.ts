// Works out what to add to one file, so that each classargs decorator in it carries what the checker knows of its target.
import { actionProblem } from './action-check';
import { classBehind, type Depth, fieldsSource, type Findings, isClassNode } from './class-fields';
import { type ClassReference, classReferences } from './class-source';
import {
  alternativesOf,
  childrenOf,
  Inconvertible,
  markOfChain,
  type Node,
  resolved,
  type Type,
  type CheckedFile,
} from '../compiler/compiler';
import { type Diagnostic, diagnosticAt } from './diagnostic';
import { docCommentOf } from './doc-comment';
import { fieldTypeOf } from './field-types';
import { isClassargsFile } from './own-files';
import { TAKES_CLASSES } from './quick-look';
import { type TypeSources, typeSourcesOf } from './type-sources';
import { valueDescriptionsSource } from './value-descriptions';
import { literalsBesideType, valueSource } from './value-source';

/** Code to put around one expression. */
export interface Wrapping {
  readonly node: Node;
  readonly before: string;
  readonly after: string;
}

export interface Annotation extends TypeSources {
  readonly wrappings: Wrapping[];
  /** The local name of each module's namespace, by its specifier. */
  readonly imports: Map<string, string>;
  readonly errors: Diagnostic[];
  readonly warnings: Diagnostic[];
}

export const emptyAnnotation = (): Annotation => ({
  wrappings: [],
  imports: new Map(),
  errors: [],
  warnings: [],
  sources: [],
  usedRunResults: [],
});

const NOTE_FIELDS = "globalThis[Symbol.for('classargs.records.1')].noteFields(";

export function annotate(checked: CheckedFile): Annotation {
  const { file, checker, enums } = checked;
  const annotation = emptyAnnotation();
  const reads: [Node, Depth][] = [];
  const findings: Findings = {
    importOf,
    read: (node, depth) => node && reads.push([node, depth]),
    warn(field, problem) {
      const diagnostic = diagnosticAt(field, problem);
      if (!annotation.warnings.some(({ text }) => text === diagnostic.text)) annotation.warnings.push(diagnostic);
    },
  };

  function importOf(specifier: string): string {
    const local = annotation.imports.get(specifier) ?? `classargsImport${annotation.imports.size}`;
    annotation.imports.set(specifier, local);
    return local;
  }

  function withFields({ source, declaration }: ClassReference): string {
    const fields = fieldsSource(checked, declaration, findings);
    return fields ? `${NOTE_FIELDS}${source}, ${fields})` : source;
  }

  function fieldFacts(field: Node, decorator: Node, declares: unknown): string[] {
    const { type, warning } = fieldTypeOf(checked, field) ?? {};
    if (!type) return [];
    if (warning) findings.warn(field, warning);
    findings.read(field.type ?? field.initializer, 'type');
    if (declares === 'subcommands')
      return [`classes: () => [${classReferences(checked, field, type, importOf).map(withFields).join(', ')}]`];
    const problem = actionProblem(checked, field, decorator);
    if (problem) findings.warn(field, problem);
    const descriptions = valueDescriptionsSource(checked, field, type);
    return [
      ...typeFacts(field, type, decorator, declares),
      ...(descriptions ? [`valueDescriptions: ${descriptions}`] : []),
    ];
  }

  function typeFacts(field: Node, type: Type, decorator: Node, declares: unknown): string[] {
    if (declares === 'typed') {
      const all = alternativesOf(checked, type).filter(({ flags }) => !(flags & enums.TypeFlags.BooleanLiteral));
      const isList = all.length > 0 && all.every((each) => checker.isArrayType(each));
      const isReflected = markOfChain(checked, decorator, '~entry')?.value === 'reflected';
      const literals = isReflected ? literalsBesideType(checked, field, type) : [];
      return [
        ...(isList ? ['list: true'] : []),
        ...(literals.length > 0 ? [`literals: ${JSON.stringify(literals)}`] : []),
      ];
    }
    try {
      const negation = markOfChain(checked, decorator, '~negation');
      if (negation) findings.read(negatedValueIn(decorator.expression), 'type');
      return [`type: ${valueSource(checked, field, type, importOf, negation)}`];
    } catch (error) {
      // The main entry's decorators work without a plugin, from the initializer.
      if (
        error instanceof Inconvertible &&
        markOfChain(checked, decorator, '~entry')?.value === 'main' &&
        field.initializer
      )
        return [];
      throw error;
    }
  }

  function annotateDecorator(target: Node, decorator: Node): void {
    const declares = markOfChain(checked, decorator, '~declares')?.value;
    if (declares === undefined || !decorator.expression) return;
    let start = decorator.expression;
    while (start.expression) start = start.expression;
    findings.read(start, 'name');
    const description = docCommentOf(checked, target);
    const facts = description === undefined ? [] : [`description: ${JSON.stringify(description)}`];
    try {
      const fields = isClassNode(checked, target) ? fieldsSource(checked, target, findings) : undefined;
      if (fields) facts.push(`fields: ${fields}`);
      if (target.kind === enums.SyntaxKind.PropertyDeclaration) facts.push(...fieldFacts(target, decorator, declares));
      annotation.wrappings.push({
        node: decorator.expression,
        before: '((',
        after: `)['~reflect']({ ${facts.join(', ')} }))`,
      });
    } catch (error) {
      if (!(error instanceof Inconvertible)) throw error;
      annotation.errors.push(diagnosticAt(target, error.message));
    }
  }

  /**
   * A class without a decorator has nothing to carry its types, so they are attached where it is passed to `CLI`,
   * `Include` and the like.
   */
  function annotateCall(call: Node): void {
    const { expression: callee, arguments: given = [] } = call;
    const name = callee?.name ?? callee;
    const symbol =
      name?.kind === enums.SyntaxKind.Identifier && given.length > 0 ? checker.getSymbolAtLocation(name) : undefined;
    const target = symbol && resolved(checked, symbol);
    if (!target || !TAKES_CLASSES.includes(target.name)) return;
    if (!checked.declarationsOf(target).some((node) => isClassargsFile(node.getSourceFile()))) return;
    if (target.name === 'Lazy') return annotateLazy(call, given[1]);
    for (const node of given.flatMap((each) =>
      each.kind === enums.SyntaxKind.ArrayLiteralExpression ? childrenOf(each) : [each],
    )) {
      const declaration =
        node.kind === enums.SyntaxKind.CallExpression || node.kind === enums.SyntaxKind.SpreadElement
          ? undefined
          : classBehind(checked, node);
      const fields = declaration && fieldsSource(checked, declaration, findings);
      if (declaration && declaration !== node) findings.read(node, 'name');
      if (fields) annotation.wrappings.push({ node, before: NOTE_FIELDS, after: `, ${fields})` });
    }
  }

  /** The class is not at hand, so its types are attached to the function that loads it. */
  function annotateLazy(call: Node, load: Node | undefined): void {
    const type = checker.getTypeAtLocation(call);
    const mark = type && checker.getPropertyOfType(type, '~instance');
    const marked = mark && checker.getTypeOfSymbol(mark);
    const symbol = marked && alternativesOf(checked, marked)[0]?.getSymbol();
    const declaration = symbol && checked.declarationsOf(symbol).find((node) => isClassNode(checked, node));
    const fields = declaration && fieldsSource(checked, declaration, findings);
    for (const node of [load, declaration?.name]) findings.read(node, 'name');
    if (load && fields) annotation.wrappings.push({ node: load, before: NOTE_FIELDS, after: `, ${fields})` });
  }

  function visit(node: Node): void {
    for (const child of childrenOf(node)) {
      if (child.kind === enums.SyntaxKind.Decorator) annotateDecorator(node, child);
      else if (child.kind === enums.SyntaxKind.CallExpression) annotateCall(child);
      visit(child);
    }
  }

  visit(file);
  return { ...annotation, ...typeSourcesOf(checked, reads) };
}

/** The argument of a chain's `Negatable`. */
function negatedValueIn(chain: Node | undefined): Node | undefined {
  if (!chain) return undefined;
  return chain.expression?.name?.text === 'Negatable' ? chain.arguments?.[0] : negatedValueIn(chain.expression);
}
