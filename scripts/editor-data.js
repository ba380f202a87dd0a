// What editors read to complete the tags in HTML.

export function vscodeData(elements) {
  const attribute = ({ name, description, boolean, keywords }) => ({
    name,
    description,
    ...(boolean && { valueSet: 'v' }),
    ...(keywords.length && { values: keywords.map((word) => ({ name: word })) }),
  });
  return {
    version: 1.1,
    tags: elements.map(({ tagName, description, attributes }) => ({
      name: tagName,
      description,
      attributes: attributes.filter(({ readonly }) => !readonly).map(attribute),
    })),
  };
}

export function webTypes(elements, { name, version }) {
  const brief = ({ name, description }) => ({ name: name || 'default', description });
  const typed = (item) => ({ ...brief(item), type: item.type?.text });
  const attribute = (item) => ({
    ...brief(item),
    value: { type: item.type.text.split(' | '), default: item.default },
  });
  return {
    name,
    version,
    'description-markup': 'markdown',
    'js-types-syntax': 'typescript',
    contributions: {
      html: {
        elements: elements.map((element) => ({
          name: element.tagName,
          description: element.description,
          attributes: element.attributes.filter(({ readonly }) => !readonly).map(attribute),
          slots: element.slots.map(brief),
          js: {
            properties: element.members.filter(({ kind }) => kind === 'field').map(typed),
            events: element.events.map(typed),
          },
        })),
      },
    },
  };
}
