// Works out what to add to one file, so that each classargs decorator in it carries what the checker knows of its target.
import { actionProblem } from './action-check';
import { classBehind, fieldsSource, type Findings, isClassNode } from './class-fields';
import { type ClassReference, classReferences } from './class-source';
import {
  alternativesOf,
  childrenOf,
  Inconvertible,
  markOfChain,
  type Node,
  resolved,
  sourceOf,
  type CheckedFile,
} from '../compiler/compiler';
import { docCommentOf } from './doc-comment';
import { fieldTypeOf } from './field-types';
import { isClassargsFile } from './own-files';
import { typeSourcesOf } from './type-sources';
import { valueSource } from './value-source';

/** Code to put around one expression. */
export interface Wrapping {
  readonly node: Node;
  readonly before: string;
  readonly after: string;
}

export interface Diagnostic {
  readonly text: string;
  readonly file: string;
  /** The line counts from 1, and the column from 0. */
  readonly line: number;
  readonly column: number;
  readonly length: number;
  readonly lineText: string;
}

export interface Annotation {
  readonly wrappings: Wrapping[];
  /** The local name of each module's namespace, by its specifier. */
  readonly imports: Map<string, string>;
  readonly errors: Diagnostic[];
  readonly warnings: Diagnostic[];
  /** The other files that it depends on. */
  readonly sources: readonly string[];
}

export const emptyAnnotation = (): Annotation => ({
  wrappings: [],
  imports: new Map(),
  errors: [],
  warnings: [],
  sources: [],
});

/** The functions that are given a command's class. */
const TAKES_CLASSES = ['CLI', 'SubCommands', 'Default', 'Include', 'Injected', 'Lazy'];
const NOTE_FIELDS = "globalThis[Symbol.for('classargs.records.1')].noteFields(";

export function annotate(checked: CheckedFile): Annotation {
  const { file, checker, enums } = checked;
  const annotation = emptyAnnotation();
  const read: Node[] = [];
  const findings: Findings = {
    importOf,
    read: (node) => node && read.push(node),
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
    findings.read(field.type ?? field.initializer);
    if (declares === 'subcommands')
      return [`classes: () => [${classReferences(checked, field, type, importOf).map(withFields).join(', ')}]`];
    const problem = actionProblem(checked, field, decorator);
    if (problem) findings.warn(field, problem);
    if (declares === 'typed') {
      const all = alternativesOf(checked, type).filter(({ flags }) => !(flags & enums.TypeFlags.BooleanLiteral));
      return all.length > 0 && all.every((each) => checker.isArrayType(each)) ? ['list: true'] : [];
    }
    try {
      return [`type: ${valueSource(checked, field, type, importOf, markOfChain(checked, decorator, '~negation'))}`];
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
    findings.read(start);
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
      if (declaration && declaration !== node) findings.read(node);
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
    findings.read(declaration?.name);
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
  return { ...annotation, sources: typeSourcesOf(checked, read) };
}

function diagnosticAt(member: Node, problem: string): Diagnostic {
  const { text, fileName } = member.getSourceFile();
  const name = member.name ?? member;
  const start = name.getStart();
  const lineStart = text.lastIndexOf('\n', start) + 1;
  return {
    text: `${member.parent?.name?.text ?? 'class'}.${sourceOf(name)}: ${problem}`,
    file: fileName,
    line: text.slice(0, start).split('\n').length,
    column: start - lineStart,
    length: name.end - start,
    lineText: text.slice(lineStart).replace(/\r?\n[^]*/, ''),
  };
}

export const diagnosticText = ({ file, line, column, text }: Diagnostic): string =>
  `${file}:${line}:${column + 1}: ${text}`;
