// Loads each element when its tag first appears in the document. It declares nothing at the top
// level, where a name would become a global if a CMS loads this as a classic script.

if (globalThis.document) {
  // The timer would fetch the code of `poll` by itself, but only after its own has arrived.
  const loadTimer = (): Promise<unknown> => {
    if (document.querySelector('visibility-timer[poll]'))
      import('../poll/index.js').catch(() => {});
    return import('./autoloaded-timer.js');
  };

  let classic: HTMLScriptElement | undefined;
  /** A page may name the classic script, for when this file has been moved away from its parts. */
  const fallBack = (error: unknown): void => {
    const meta = document.querySelector<HTMLMetaElement>(
      'head>meta[name=visibility-elements-fallback]',
    );
    if (!meta) throw error;
    classic ??= document.head.appendChild(
      Object.assign(document.createElement('script'), { src: meta.content }),
    );
  };

  const missing = new Map<string, () => Promise<unknown>>([
    ['visibility-timer', loadTimer],
    ['visibility-gate', () => import('../gate/index.js')],
    ['visibility-video', () => import('../video/index.js')],
  ]);

  const lookIn = (parent: Partial<Element> | Document): void => {
    for (const [tag, load] of missing) {
      const isThere = (parent as Element).localName === tag || parent.querySelector?.(tag);
      if (isThere && !customElements.get(tag)) load().catch(fallBack);
      if (isThere || customElements.get(tag)) missing.delete(tag);
    }
    if (!missing.size) observer.disconnect();
  };

  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) addedNodes.forEach((node) => lookIn(node as Element));
  });
  const start = (): void => {
    // The document outlives a swap of its body.
    observer.observe(document, { childList: true, subtree: true });
    lookIn(document);
  };
  // Firefox refuses an import map that the parser reaches after an import has begun.
  if (document.readyState !== 'loading') start();
  else document.addEventListener('readystatechange', start, { once: true });
}

export {};
