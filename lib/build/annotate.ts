// Rewrites one file, so that each classargs decorator in it carries what the checker knows of its target.
import { basename } from 'node:path';
import type { PartialMessage } from 'esbuild';
import MagicString from 'magic-string';
import { classesSource } from './class-source';
import { childrenOf, Inconvertible, type Node, type Unit } from './compiler';
import { docCommentOf } from './doc-comment';
import { valueSource } from './value-source';

/** Undefined for a file without such decorators. */
export function annotate(unit: Unit, path: string): { contents: string; errors: PartialMessage[] } | undefined {
  const { file, checker, enums } = unit;
  const source = new MagicString(file.text);
  const errors: PartialMessage[] = [];
  let imports = 0;

  // At the end of the file an import moves no line, and it is hoisted all the same.
  function addImport(name: string, from: string): string {
    const local = `classargsImport${imports++}`;
    source.append(`\nimport { ${name} as ${local} } from ${JSON.stringify(from)};`);
    return local;
  }

  /** A chain's type says what it declares, however it was imported, renamed or stored. */
  function declaredBy(expression: Node): unknown {
    const type = checker.getTypeAtLocation(expression);
    const mark = type && checker.getPropertyOfType(type, '~declares');
    return mark && checker.getTypeOfSymbol(mark)?.value;
  }

  function reflectionOf(target: Node, declares: unknown): string[] {
    const description = docCommentOf(target);
    const properties = description === undefined ? [] : [`description: ${JSON.stringify(description)}`];
    if (target.kind !== enums.SyntaxKind.PropertyDeclaration || declares === 'typed') return properties;
    const type = checker.getTypeAtLocation(target.name!)!;
    return [
      ...properties,
      ...(declares === 'subcommands'
        ? [classesSource(unit, target, type, addImport)]
        : valueSource(unit, target, type)),
    ];
  }

  function visit(node: Node): void {
    for (const child of childrenOf(node)) {
      const declares = child.kind === enums.SyntaxKind.Decorator ? declaredBy(child.expression!) : undefined;
      if (declares === undefined) {
        visit(child);
        continue;
      }
      try {
        source.appendLeft(child.end, `)['~reflect']({ ${reflectionOf(node, declares).join(', ')} }))`);
        source.appendLeft(child.expression!.getStart(), '((');
      } catch (error) {
        if (!(error instanceof Inconvertible)) throw error;
        errors.push(messageAt(node, path, error.message));
      }
    }
  }

  visit(file);
  if (!source.hasChanged() && errors.length === 0) return undefined;
  const map = source.generateMap({ source: basename(path), includeContent: true, hires: 'boundary' });
  return { contents: `${source.toString()}\n//# sourceMappingURL=${map.toUrl()}\n`, errors };
}

function messageAt(field: Node, path: string, problem: string): PartialMessage {
  const { text } = field.getSourceFile();
  const start = field.name!.getStart();
  const before = text.slice(0, start).split('\n');
  const name = text.slice(start, field.name!.end);
  return {
    text: `${field.parent!.name?.text ?? 'class'}.${name}: ${problem}`,
    location: {
      file: path,
      line: before.length,
      // esbuild counts columns in bytes.
      column: Buffer.byteLength(before.at(-1)!),
      length: Buffer.byteLength(name),
      lineText: before.at(-1)! + /.*/.exec(text.slice(start))![0],
    },
  };
}
