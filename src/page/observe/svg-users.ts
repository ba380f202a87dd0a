// A gradient, a mask or a symbol is shown wherever it is referred to.

import { pathOf } from '../../core/dom/tree.js';

const DEFINITION = /^(defs|symbol|filter|pattern|mask|clipPath|marker|\w+Gradient)$/;

const REFERRING = 'use,[fill^=url],[stroke^=url],[filter],[mask],[clip-path],[style*="url("]';

const isDefinition = ({ localName }: Element): boolean => DEFINITION.test(localName);

/** Each id, with the elements whose attributes refer to it. */
function usersIn(tree: ParentNode): Map<string, Element[]> {
  const users = new Map<string, Element[]>();
  for (const user of tree.querySelectorAll(REFERRING)) {
    const values = [...user.attributes].map(({ value }) => value).join(' ');
    for (const [, id] of values.matchAll(/#([^\s"')]+)/g))
      if (!users.get(id!)?.push(user)) users.set(id!, [user]);
  }
  return users;
}

/** Serves one measurement, during which the DOM does not change. */
export class SvgUsers {
  #byTree = new Map<Node, Map<string, Element[]>>();

  /**
   * The elements that show this one, which is itself unless it is a part of a drawing. Nothing if that
   * cannot be told, as for a filter that only a style sheet refers to.
   */
  showing(element: Element, visited = new Set<Element>()): Element[] | undefined {
    if (!(element instanceof SVGElement)) return [element];
    if (visited.has(element)) return [];
    visited.add(element);
    const path = pathOf(element).filter((each) => each instanceof SVGElement);
    const users = path.flatMap(({ id }) => (id ? this.#usersOf(id, element.getRootNode()) : []));
    const isOnlyDefined = path.some(isDefinition);
    const shownBy = users.map((user) => this.showing(user, visited));
    if ((isOnlyDefined && !users.length) || shownBy.includes(undefined)) return undefined;
    return [...(isOnlyDefined ? [] : [element]), ...(shownBy as Element[][]).flat()];
  }

  #usersOf(id: string, tree: Node): Element[] {
    if (!this.#byTree.has(tree)) this.#byTree.set(tree, usersIn(tree as ParentNode));
    return this.#byTree.get(tree)!.get(id) ?? [];
  }
}
