// Remembers where in the source each `Example` stands.
import { relative } from 'node:path';
import { isClassNode } from '../../annotate/class-fields';
import { type CheckedFile, childrenOf, type Node } from '../../compiler/compiler';

interface Place {
  readonly file: string;
  readonly line: number;
}

export class ExamplePlaces {
  /** By the example's line as it is written. */
  readonly #places = new Map<string, (Place & { readonly className: string | undefined })[]>();

  noteAllIn(checked: CheckedFile): void {
    const { fileName, text } = checked.file;
    const visit = (node: Node, className: string | undefined): void => {
      const [line] = node.expression?.name?.text === 'Example' ? (node.arguments ?? []) : [];
      if (line?.text !== undefined) {
        const place = { file: relative('.', fileName), line: text.slice(0, line.getStart()).split('\n').length };
        this.#places.set(line.text, [...(this.#places.get(line.text) ?? []), { ...place, className }]);
      }
      const innerName = isClassNode(checked, node) ? node.name?.text : className;
      for (const child of childrenOf(node)) visit(child, innerName);
    };
    if (text.includes('Example')) visit(checked.file, undefined);
  }

  /** Undefined if the line is no literal, or if several classes could be meant. */
  find(written: string, className: string): Place | undefined {
    const all = this.#places.get(written) ?? [];
    const [only, second] = all.length > 1 ? all.filter((each) => each.className === className) : all;
    return only && !second ? { file: only.file, line: only.line } : undefined;
  }
}
