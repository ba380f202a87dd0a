// Pages that list records, shaped as servers write them. Each has a <b> with the record's name in
// its row, and says for which record a control would act.

const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
const CHOICES = '<option>low</option><option>high</option>';

/** The `id` attribute of a record's row, for the record and its position. */
export const IDS = {
  'true ids': ({ pk }) => ` id="record-${pk}"`,
  'ids by position': (_, at) => ` id="row-${at}"`,
  'no ids': () => '',
};

const dataOf = (control) => new FormData(control.form);
const byNumberedId = (control) =>
  /\d/.test(control.name)
    ? dataOf(control).get(control.name.replace(/(\d+\W+)[a-z]+/, '$1id'))
    : undefined;
const byAction = (control) => /\d+/.exec(control.form.getAttribute('action'))[0];

const formsetFields = (prefix, at) =>
  `<td><input id="id_${prefix}-${at}-note" name="${prefix}-${at}-note"></td>` +
  `<td><input type="checkbox" id="id_${prefix}-${at}-urgent" name="${prefix}-${at}-urgent"></td>` +
  `<td><select name="${prefix}-${at}-rank">${CHOICES}</select></td>`;

/** `sentFor` gives the key of the record that a control's form would save it to, as the server reads it. */
export const PAGES = {
  "Django's changelist": {
    markup: (records, id, token) =>
      `<form id="changelist-form">${hidden('csrfmiddlewaretoken', token)}${hidden('form-TOTAL_FORMS', records.length)}` +
      `<div class="hiddenfields">${records.map(({ pk }, at) => hidden(`form-${at}-id`, pk)).join('')}</div>` +
      `<table><tbody>${records
        .map(
          (record, at) =>
            `<tr${id(record, at)}><td><input type="checkbox" name="_selected_action" value="${record.pk}"></td>` +
            `<th><a href="/${record.pk}/change/"><b>${record.name}</b></a></th><td>${record.state}</td>${formsetFields('form', at)}</tr>`,
        )
        .join('')}</tbody></table><p><input type="submit" name="_save"></p></form>`,
    sentFor: (control) =>
      control.name === '_selected_action' ? control.value : byNumberedId(control),
  },

  'a formset whose rows have no keys': {
    markup: (records, id) =>
      `<form>${records.map(({ pk }, at) => hidden(`form-${at}-id`, pk)).join('')}<table><tbody>${records
        .map(
          (record, at) =>
            `<tr${id(record, at)}><td><b>${record.name}</b></td>${formsetFields('form', at)}</tr>`,
        )
        .join('')}</tbody></table></form>`,
    sentFor: byNumberedId,
  },

  "Django's inline": {
    markup: (records, id, token) =>
      `<form>${hidden('csrfmiddlewaretoken', token)}${hidden('items-TOTAL_FORMS', records.length)}<table><tbody>${records
        .map(
          (record, at) =>
            `<tr${id(record, at)}><td><b>${record.name}</b>${record.age}${hidden(`items-${at}-id`, record.pk)}${hidden(`items-${at}-order`, 1)}</td>${formsetFields('items', at)}</tr>`,
        )
        .join('')}</tbody></table><button>Save</button></form>`,
    sentFor: byNumberedId,
  },

  "Rails's nested attributes": {
    markup: (records, id, token) =>
      `<form action="/orders/1">${hidden('authenticity_token', token)}${records
        .map(
          (record, at) =>
            `<div${id(record, at)} class="fields"><b>${record.name}</b>${record.state}<textarea name="items[${at}][note]"></textarea></div>${hidden(`items[${at}][id]`, record.pk)}`,
        )
        .join('')}<input type="submit"></form>`,
    sentFor: byNumberedId,
  },

  "Laravel's form in each row": {
    markup: (records, id, token) =>
      `<ul>${records
        .map(
          (record, at) =>
            `<li${id(record, at)}><b>${record.name}</b>${record.age}<form action="/orders/${record.pk}">${hidden('_token', token)}${hidden('_method', 'PUT')}<input name="note"><select name="rank">${CHOICES}</select><button>Send</button></form></li>`,
        )
        .join('')}</ul>`,
    sentFor: byAction,
  },

  'cards with a button': {
    markup: (records, id) =>
      `<h2>${records.length} jobs</h2>${records
        .map(
          (record, at) =>
            `<div${id(record, at)} class="card"><i>${record.state}</i><b>${record.name}</b><a href="/jobs/${record.pk}/${record.state}">Toggle</a><textarea name="note"></textarea><button data-pk="${record.pk}">Send</button></div>`,
        )
        .join('')}`,
    sentFor: (control) => control.parentNode.querySelector('button').dataset.pk,
  },

  'two rows a record': {
    markup: (records, id) =>
      `<table><tbody>${records
        .map(
          (record, at) =>
            `<tr${id(record, at)}><td><a href="/${record.pk}"><b>${record.name}</b></a>${record.state}</td></tr>` +
            '<tr><td>Reply<textarea name="note"></textarea><button>Send</button></td></tr>',
        )
        .join('')}</tbody></table>`,
    sentFor: (control) =>
      /\d+/.exec(control.closest('tr').previousSibling.querySelector('a').pathname)[0],
  },
};
