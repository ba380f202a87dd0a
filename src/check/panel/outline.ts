// Shows a finding on the page, with a box that lies over it.

import { listen } from '../../core/dom/listen.js';
import { create } from './dom.js';

export class Outline {
  readonly element = create('div', { class: 'outline', hidden: '' });
  readonly stop = listen(window, ['scroll', 'resize'], () => this.follow(), {
    capture: true,
    passive: true,
  });
  #target: Element | undefined;

  /** `panel` is the box that the target should not lie under. */
  show(target: Element, panel: DOMRect): void {
    this.#target = target;
    target.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
    // On a phone the panel is as wide as the screen, and covers its upper or its lower part.
    if (panel.width > innerWidth * 0.8) {
      const top = panel.top > innerHeight - panel.bottom ? panel.height / 2 : -panel.height / 2;
      scrollBy({ top, behavior: 'instant' });
    }
    this.follow();
  }

  follow(): void {
    const box = this.#target?.isConnected ? this.#target.getBoundingClientRect() : undefined;
    this.element.hidden = !box;
    for (const side of ['top', 'left', 'width', 'height'] as const)
      this.element.style[side] = `${box?.[side] ?? 0}px`;
  }
}
