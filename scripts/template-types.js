// Declarations that let each framework check the tags in its templates.

const IMPORT = `import type { Listener } from '../controller/visibility-element.js';
import type * as Elements from '../index.js';`;

const orUndefined = (type) => (type.endsWith('undefined') ? type : `${type} | undefined`);

const field = (name, type, description) => `/** ${description} */\n'${name}'?: ${type};`;

/** The attributes that a template may set, under each of the names that `namesOf` gives. */
function attributes(element, namesOf) {
  return element.attributes
    .filter(({ readonly }) => !readonly)
    .flatMap((attribute) =>
      [...new Set(namesOf(attribute))].map((name) =>
        field(name, orUndefined(attribute.type.text), attribute.description),
      ),
    )
    .join('\n');
}

/** The properties that a template may set, and that have no attribute. */
function properties({ members, name: className }) {
  return members
    .filter(({ kind, attribute, readonly }) => kind === 'field' && !attribute && !readonly)
    .map(({ name, description }) => field(name, `Elements.${className}['${name}']`, description))
    .join('\n');
}

function handlers(element, nameOf) {
  return element.events
    .map(({ name, type, description }) =>
      field(nameOf(name), `Listener<Elements.${type.text}> | undefined`, description),
    )
    .join('\n');
}

const tags = (elements, typeOf) =>
  elements.map((element) => `'${element.tagName}': ${typeOf(element)};`).join('\n');

const bothNames = ({ name, fieldName }) => [name, fieldName];

const ownProps = (element, handlerName) =>
  `{\n${attributes(element, bothNames)}\n${properties(element)}\n${handlers(element, handlerName)}\n}`;

export const react = (elements) => `${IMPORT}
import type { DetailedHTMLProps, HTMLAttributes } from 'react';

type Props<Tag> = DetailedHTMLProps<HTMLAttributes<Tag>, Tag>;

declare module 'react' {
namespace JSX {
interface IntrinsicElements {
${tags(elements, (each) => `Props<Elements.${each.name}> & ${ownProps(each, (name) => `on${name}`)}`)}
}
}
}
`;

const vueHandler = (name) => `on${name[0].toUpperCase()}${name.slice(1)}`;

export const vue = (elements) => `${IMPORT}
import type { HTMLAttributes, PublicProps } from 'vue';

type Tag<Host, Props> = new () => Host & { $props: HTMLAttributes & PublicProps & Props };

declare module 'vue' {
// Vue leaves this out, as it once had a meaning of its own.
interface HTMLAttributes { slot?: string | undefined }

interface GlobalComponents {
${tags(elements, (each) => `Tag<Elements.${each.name}, ${ownProps(each, vueHandler)}>`)}
}
}
`;

export const svelte = (elements) => `${IMPORT}
import type { HTMLAttributes } from 'svelte/elements';

declare module 'svelte/elements' {
interface SvelteHTMLElements {
${tags(elements, (each) => `HTMLAttributes<Elements.${each.name}> & ${ownProps(each, (name) => `on${name}`)}`)}
}
}
`;
