import { listen } from '../../core/dom/listen.js';
import { awaitsDefinition, onDefined } from '../../core/dom/on-defined.js';
import { childrenOf, parentOf } from '../../core/dom/tree.js';
import { isFrame, warnUncontrolled } from '../players/frame.js';
import { playerKindOf } from '../players/kinds.js';

const OBSERVED = { subtree: true, childList: true, attributeFilter: ['src', 'slot'] };

/** Where an element's children can change besides itself: its shadow root, or a slot's component. */
function sourceOfChildren(element: Element): Node | null | undefined {
  return element.localName === 'slot'
    ? (element.getRootNode() as Partial<ShadowRoot>).host
    : element.shadowRoot;
}

function holdsSlot(node: Node): boolean {
  const element = node as Partial<Element>;
  return element.localName === 'slot' || Boolean(element.querySelector?.('slot'));
}

function isPlayer(element: Element): boolean {
  // In markup that is inserted whole, the wrapper is upgraded before what it holds.
  if (customElements.get(element.localName)) customElements.upgrade(element);
  return Boolean(playerKindOf(element));
}

/** The first player in a wrapper, as it is now. */
export function firstPlayer(wrapper: Element, parent = wrapper): HTMLElement | null {
  for (const child of childrenOf(parent)) {
    if (child.localName === wrapper.localName) continue;
    const player = isPlayer(child) ? child : firstPlayer(wrapper, child);
    if (player) return player as HTMLElement;
  }
  return null;
}

/** Warns of a frame that shows something, by whichever way it got its address. */
function warnOfUnknownFrame(frame: HTMLIFrameElement): void {
  const isBlank = !frame.contentWindow || frame.contentDocument?.URL === 'about:blank';
  if (frame.src.startsWith('http')) warnUncontrolled(frame, 'it is not a YouTube or Vimeo embed');
  else if (!isBlank) warnUncontrolled(frame, 'its src does not name a YouTube or Vimeo embed');
}

/**
 * Keeps the list of a wrapper's players, also through open shadow roots and slots, and looks only
 * at what changes. What a nested wrapper or another player holds is theirs.
 */
export class Discovery {
  readonly players = new Set<HTMLElement>();
  /** The frames that got a new source. The wrapper empties this. */
  readonly reloading = new Set<Element>();
  #wrapper: Element;
  #onChange: () => void;
  #observer = new MutationObserver((records) => this.#report(() => this.#read(records)));
  /** The tags that may yet become players, each with the function that stops waiting for it. */
  #undefinedTags = new Map<string, () => void>();
  #stopped = false;
  /** The frames that are no players, each with the function that stops watching it load. */
  #unknownFrames = new Map<Element, () => void>();
  #changed = false;

  constructor(wrapper: Element, onChange: () => void) {
    this.#wrapper = wrapper;
    this.#onChange = onChange;
    this.#observer.observe(wrapper, OBSERVED);
    this.searchAll();
    // What the wrapper holds is connected after it, which is when Lit attaches a shadow root.
    void Promise.resolve().then(this.#searchAgain);
  }

  /** Takes in the changes that the observer has not reported yet. */
  catchUp(): void {
    this.#read(this.#observer.takeRecords());
  }

  /** Nothing tells of a shadow root that is attached late, or of an element that is given methods. */
  searchAll(): void {
    for (const child of [...this.#wrapper.children]) this.#visit(child, true);
  }

  stop(): void {
    this.#observer.disconnect();
    this.#unknownFrames.forEach((stop) => stop());
    this.#undefinedTags.forEach((stop) => stop());
    this.#stopped = true;
  }

  #searchAgain = (): void => {
    if (!this.#stopped) this.#report(() => this.searchAll());
  };

  #report(search: () => void): void {
    this.#changed = false;
    search();
    if (this.#changed) this.#onChange();
  }

  #read(records: MutationRecord[]): void {
    for (const { attributeName, target, addedNodes, removedNodes } of records) {
      const isNewSource = attributeName === 'src' && isFrame(target as Element);
      if (isNewSource) this.reloading.add(target as Element);
      this.#changed ||= isNewSource;
      for (const node of attributeName ? [target] : [...removedNodes, ...addedNodes]) {
        if (node.nodeType === node.ELEMENT_NODE) this.#visit(node as Element, this.#owns(node));
      }
    }
    // A slot that has gone no longer says what it showed.
    if (!records.some(({ removedNodes }) => [...removedNodes].some(holdsSlot))) return;
    for (const player of this.players) if (!this.#owns(player)) this.#visit(player, false);
  }

  #owns(node: Node): boolean {
    const parent = parentOf(node) as HTMLElement | undefined;
    if (!parent || parent === this.#wrapper) return Boolean(parent);
    return (
      parent.localName !== this.#wrapper.localName &&
      !this.players.has(parent) &&
      this.#owns(parent)
    );
  }

  #visit(element: Element, owned: boolean): void {
    // The attributes of the wrapper, and of the component around it, are observed too.
    if (element === this.#wrapper) return;
    const tag = element.localName;
    owned &&= tag !== this.#wrapper.localName;
    const plays = owned && isPlayer(element);
    const searched = owned && !plays;
    if (plays !== this.players.has(element as HTMLElement)) {
      this.players[plays ? 'add' : 'delete'](element as HTMLElement);
      this.#changed = true;
    }
    // An editor's paragraph may hold the prompt, which the wrapper then moves out of it.
    if (owned && element.slot === 'blocked') this.#changed = true;
    if (isFrame(element)) this.#setUnknownFrame(element, searched);
    if (searched && awaitsDefinition(element) && !this.#undefinedTags.has(tag)) {
      this.#undefinedTags.set(tag, onDefined(tag, this.#searchAgain));
    }
    const source = searched && sourceOfChildren(element);
    if (source) this.#observer.observe(source, OBSERVED);
    for (const child of childrenOf(element)) this.#visit(child, searched);
  }

  #setUnknownFrame(frame: HTMLIFrameElement, isUnknown: boolean): void {
    this.#unknownFrames.get(frame)?.();
    this.#unknownFrames.delete(frame);
    if (!isUnknown) return;
    this.#unknownFrames.set(
      frame,
      listen(frame, ['load'], () => playerKindOf(frame) ?? warnOfUnknownFrame(frame)),
    );
    warnOfUnknownFrame(frame);
  }
}
