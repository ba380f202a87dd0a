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
    ? dataOf(control).get(control.name.replace(/(\d+\W+)\w+/, '$1id'))
    : undefined;
const byAction = (control) => /\d+/.exec(control.form.getAttribute('action'))[0];

const formsetFields = (prefix, at) =>
  `<td><input id="id_${prefix}-${at}-note" name="${prefix}-${at}-note"></td>` +
  `<td><input type="checkbox" id="id_${prefix}-${at}-urgent" name="${prefix}-${at}-urgent"></td>` +
  `<td><select name="${prefix}-${at}-rank">${CHOICES}</select></td>`;

const table = (rows) => `<table><tbody>${rows.join('')}</tbody></table>`;

/** Its link and its `data-status-id` change with its state. Nothing that would be sent does. */
const card = (tag, record, id, inner = '') =>
  `<${tag}${id} class="card" data-status-id="${record.age}"><b>${record.name}</b><i>${record.state}</i><a href="/users/${record.age}">Owner</a>` +
  `<form action="/cards/${record.pk}"><textarea name="note"></textarea><button>Send</button></form>${inner}</${tag}>`;

/** A record that is to be resumed is a reply to the one before it. */
function thread(records, id) {
  let markup = '';
  for (let at = 0; at < records.length; at++) {
    const hasReply = records[at + 1]?.state === 'resume';
    const replies = hasReply
      ? `<ul>${card('li', records[at + 1], id(records[at + 1], at + 1))}</ul>`
      : '';
    markup += card('li', records[at], id(records[at], at), replies);
    if (hasReply) at++;
  }
  return `<ul>${markup}</ul>`;
}

const timesheet = (daysAt) => ({
  markup: (records, id, token) =>
    `<form>${table(
      records.map(
        (record, at) =>
          `<tr${id(record, at)}><th><b>${record.name}</b><i>${record.state}</i></th>${daysAt(token)
            .map((day) => `<td><input name="hours[${record.pk}][${day}]"></td>`)
            .join('')}</tr>`,
      ),
    )}</form>`,
  sentFor: (control) => /\d+/.exec(control.name)[0],
  sentAs: (control) => control.name,
});

const firstOnly = (records) => records.slice(0, 1);

const replyForm = (buttonFor) => ({
  shown: firstOnly,
  markup: (records, id) =>
    records
      .map(
        (record) =>
          `<form${id(record, 0)}><b>${record.name}</b><textarea name="reply"></textarea>${buttonFor(record.pk)}</form>`,
      )
      .join(''),
  sentFor({ form }) {
    const button = form.querySelector('button');
    return (
      new FormData(form, button).get('ticket') ?? /\d+/.exec(new URL(button.formAction).pathname)[0]
    );
  },
});

/** Its rows have nothing but fields. The first of them names the record. */
const orderLines = (keyField) => ({
  markup: (records, id) =>
    `<form>${table(
      records.map(
        (record, at) =>
          `<tr${id(record, at)}><td>${keyField(`Items[${at}].Sku`, record.pk)}</td><td><input name="Items[${at}].Qty"></td></tr>`,
      ),
    )}</form>`,
  sentFor: (control) => dataOf(control).get(control.name.replace('Qty', 'Sku')),
});

/** `data-key-field` keeps the user of the tests away from it. */
const keySelect = (name, pk) =>
  `<select data-key-field="" name="${name}">${[40, 41, 42, 43, 44, 45].map((each) => `<option${each === pk ? ' selected=""' : ''}>${each}</option>`).join('')}</select>`;

/** With ids that name their records, no answer changes what these would send. */
export const STEADY_PAGES = {
  'a nested thread': { markup: (records, id) => thread(records, id), sentFor: byAction },

  'a board': {
    markup: (records, id) =>
      ['pause', 'resume']
        .map(
          (state) =>
            `<section><h2>${state}</h2>${records.map((record, at) => (record.state === state ? card('div', record, id(record, at)) : '')).join('')}</section>`,
        )
        .join(''),
    sentFor: byAction,
  },

  'results below their search box': {
    markup: (records, id, token) =>
      `<form action="/bulk">${hidden('_token', token)}<input name="q">${table(
        records.map(
          (record, at) =>
            `<tr${id(record, at)}><td><input type="checkbox" name="ids" value="${record.pk}">${hidden('seen[]', record.pk)}</td>` +
            `<td><b>${record.name}</b><i>${record.state}</i></td><td><a href="/users/${record.age}">Owner</a></td></tr>`,
        ),
      )}<button>Delete</button></form>`,
    sentFor: (control) => (control.name === 'ids' ? control.value : undefined),
  },

  'a grid': timesheet(() => [11, 12]),

  'rows with rotating tokens': {
    markup: (records, id, token) =>
      `<form>${hidden('csrf_test_name', token)}${table(
        records.map(
          (record, at) =>
            `<tr${id(record, at)}><td><b>${record.name}</b>${hidden(`rows-${at}-csrf_token`, token)}<input type="checkbox" name="ids" value="${record.pk}"></td></tr>`,
        ),
      )}</form>`,
    sentFor: (control) => control.value,
  },

  'boxes of a bulk form, in rows whose own forms come and go': {
    markup: (records, id) =>
      `<form id="bulk"></form>${table(
        records.map(
          (record, at) =>
            `<tr${id(record, at)}><td><b>${record.name}</b><input type="checkbox" form="bulk" name="ids" value="${record.pk}">${
              record.state === 'pause'
                ? `<form action="/approve">${hidden('id', record.pk)}</form>`
                : ''
            }</td></tr>`,
        ),
      )}`,
    sentFor: (control) => control.value,
  },
};

/**
 * `shown` picks the records that a page has. `sentAs` gives whatever else must not change.
 * `sentFor` gives the key of the record that a control's form would save it to, as the server reads it.
 */
export const PAGES = {
  ...STEADY_PAGES,

  'a grid whose columns change': timesheet((token) => [11, 12, 13].map((day) => day + (token % 3))),

  'order lines with a read-only key': orderLines(
    (name, pk) => `<input type="text" name="${name}" value="${pk}" readonly="">`,
  ),

  'order lines with a select as their key': orderLines(keySelect),

  'a form that names its record by a read-only field': {
    ...replyForm((pk) => `<input type="text" name="ticket" value="${pk}" readonly="">`),
    sentFor: (control) => dataOf(control).get('ticket'),
  },

  'a list of one row': {
    shown: firstOnly,
    markup: (records, id) =>
      `<form>${table(
        records.map(
          (record) =>
            `<tr${id(record, 0)}><td><b>${record.name}</b></td><td><input name="note[${record.pk}]"><button name="do" value="save">Save</button></td></tr>`,
        ),
      )}</form>`,
    sentFor: (control) => /\d+/.exec(control.name)?.[0],
  },

  'a formset whose own names hold digits': {
    markup: (records, id) =>
      `<form>${records.map(({ pk }, at) => hidden(`form-${at}-id`, pk)).join('')}${table(
        records.map(
          (record, at) =>
            `<tr${id(record, at)}><td><b>${record.name}</b></td><td>${['start_0', 'start_1', 'address1'].map((name) => `<input name="form-${at}-${name}">`).join('')}</td></tr>`,
        ),
      )}</form>`,
    sentFor: byNumberedId,
    sentAs: (control) => control.name.split('-').at(-1),
  },

  "a form that names its record by a button's address": replyForm(
    (pk) => `<button formaction="/tickets/${pk}">Send</button>`,
  ),

  "a form that names its record by a button's value": replyForm(
    (pk) => `<button name="ticket" value="${pk}">Send</button>`,
  ),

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
