function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function createControl(element, name, kind) {
  const value = element.getAttribute(name) ?? '';
  const isFlag = kind === true;
  let input;
  if (isFlag) {
    input = create('input', { type: 'checkbox', checked: element.hasAttribute(name) });
  } else if (Array.isArray(kind)) {
    input = create(
      'select',
      {},
      ...kind.map((word) => new Option(word || '(default)', word, false, word === value)),
    );
  } else {
    input = create('input', { value, placeholder: `e.g. ${kind}`, autocapitalize: 'off' });
  }
  input.name = name;
  input.addEventListener('change', () => {
    if (isFlag) element.toggleAttribute(name, input.checked);
    else if (input.value) element.setAttribute(name, input.value);
    else element.removeAttribute(name);
  });
  return create('label', { className: isFlag ? 'flag' : '' }, name, input);
}

/** The element as its author would write it, without what it adds by itself. */
function markupOf(element) {
  const copy = document.implementation.createHTMLDocument().importNode(element, true);
  for (const name of ['state', 'blocked', 'status', 'class']) copy.removeAttribute(name);
  for (const player of [copy, ...copy.children]) {
    if (player.hasAttribute('src')) player.setAttribute('src', 'clip.webm');
  }
  const written = copy.querySelectorAll(':scope > :not([data-visibility-video], template ~ *)');
  const lines = [...written].map((child) => `\n  ${child.outerHTML}`);
  copy.replaceChildren();
  const content = lines.length ? `${lines.join('')}\n` : '';
  return copy.outerHTML.replace(/<\/[\w-]+>$/, (end) => content + end).replaceAll('=""', '');
}

async function copyText(code, button) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = 'Copied';
  } catch {
    getSelection().selectAllChildren(code);
    button.textContent = 'Selected: now copy it';
  }
}

/** Shows the element's state beside the heading of its card. */
export function addBadge(element) {
  const badge = create('span', { className: 'badge' });
  const refresh = () => (badge.textContent = badge.dataset.state = element.state);
  element.addEventListener('statechange', refresh);
  refresh();
  element.closest('section').querySelector('h2').after(badge);
}

/** Puts controls for the element's attributes beside it, with its state and its markup. */
export function addPlayground(element, attributes) {
  const controls = Object.entries(attributes).map((entry) => createControl(element, ...entry));
  const code = create('code');
  const button = create('button', { type: 'button', onclick: () => copyText(code, button) });

  function refresh() {
    code.textContent = markupOf(element);
    button.textContent = 'Copy markup';
  }
  new MutationObserver(refresh).observe(element, { attributes: true });
  refresh();

  addBadge(element);
  const section = element.closest('section');
  const fields = create('div', { className: 'controls' }, ...controls);
  section.append(create('div', {}, fields, create('pre', {}, code), button));
}
