// A selector that matches one element alone, also after a reload.

const STATE =
  /^(is|has|aos|ng)-|(^|[-_])(active|current|selected|open(ed)?|closed|(in)?visible|hidden|show(n|ing)?|load(ed|ing)|lazy\w*|init\w*|ready|(en|dis)abled|animat(ed|ing)|playing|paused|running|moving|in-?view|hover(ed)?|focus(ed)?|next|prev|cloned?|duplicate|draggable|grabbing|done|on|off|in|out|scrolled|sticky|horizontal|vertical|pointer-events|autoheight)($|[-_])/i;

/** As in `css-1q2w3e`, `sc-bdVaJa`, `Hero_title__aBcDe` and `:r1:`. */
const GENERATED = /^(css|sc|jsx|svelte|astro|emotion)-|__\w{5}$|[a-z][A-Z]{2}|[^\w-]/;

/** A small number may be that of a record, as in `metaslider_12`. These only count what a script has made. */
const COUNTED =
  /^(ember|mui|radix|headlessui|react|yui|ui-id|uid|slick-slide|swiper-wrapper|tns)[\w-]*\d/;

/** A long number, or a run of letters and digits. */
const HASH = /\d{5}|(^|[-_])((?=[a-z]*\d+[a-z])[a-z\d]{5,}|[a-f\d]{6,})($|[-_])/i;

const isSteady = (name: string): boolean =>
  !STATE.test(name) && !GENERATED.test(name) && !HASH.test(name);

/** The ways to name an element by itself, with the best first. The last says most. */
function namesOf(element: Element): string[] {
  const id = element.getAttribute('id');
  const classes = [...element.classList]
    .filter((name) => isSteady(name) && !/\d/.test(name))
    .map((name) => `.${CSS.escape(name)}`);
  const byId = id && isSteady(id) && !COUNTED.test(id) ? [`#${CSS.escape(id)}`] : [];
  return [...byId, ...classes, CSS.escape(element.localName) + classes.slice(0, 3).join('')];
}

/** WordPress's toolbar is there only for those who have logged in, so the count begins at the other end. */
function positionOf(element: Element): string {
  const alike = [...element.parentNode!.children].filter(
    ({ localName }) => localName === element.localName,
  );
  const at = alike.indexOf(element);
  return alike.slice(0, at).some(({ id }) => id === 'wpadminbar')
    ? `:nth-last-of-type(${alike.length - at})`
    : `:nth-of-type(${at + 1})`;
}

/** `find` searches the document and its shadow roots, as the page script tries its exceptions in each. */
export function selectorOf(element: Element, find: (selector: string) => Element[]): string {
  // Their classes tell of the visitor and the page.
  if (element.matches('html,body')) return element.localName;
  const isAlone = (selector: string): boolean => find(selector).length === 1;
  const names = namesOf(element);
  const fullName = names.at(-1)!;
  const own = names.find(isAlone);
  if (own) return own;

  const { parentElement } = element;
  for (let outer = parentElement; outer && outer !== document.body; outer = outer.parentElement) {
    const inside = namesOf(outer)
      .map((name) => `${name} ${fullName}`)
      .find(isAlone);
    if (inside) return inside;
  }
  const asChild = parentElement && `${selectorOf(parentElement, find)} > ${fullName}`;
  const byPlace =
    asChild &&
    [asChild, asChild + positionOf(element)].find((each) => element.matches(each) && isAlone(each));
  // Several components may have the same parts. Then only its host can be named.
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return byPlace || (host ? selectorOf(host, find) : asChild + positionOf(element));
}
