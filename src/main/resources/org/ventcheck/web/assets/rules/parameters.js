// The parameters, each with its values across the years and a form that gives it a new one.
import {errorsOf} from '../lib/api.js';
import {h, reveal} from '../lib/dom.js';
import {badge, button, labelled, quiet} from '../lib/parts.js';
import {explained} from './editor.js';
import {ask, edit, forgetEdits, refresh, state} from './state.js';

let sought = '';
let typedYear = '';
let year = '';
let form = null;

/** The value that is being taken back, or could not be: its parameter's `id`, and any `errors`. */
let removal = null;

function yearFault(typed) {
  const {first, last, years} = state.lint.covers;
  if (!/^(19|2\d)\d\d$/.test(typed)) {
    return `'${typed}' is not a reporting year. Write it like 2026.`;
  }
  return Number(typed) < first || Number(typed) > last ? `The pack does not cover ${typed}. Give a year that it covers (${years}).` : '';
}

export function parametersView() {
  if (!state.lint?.parameters) {
    return !state.linting && h('p.muted', {}, 'The parameters show once the pack loads.');
  }
  typedYear ||= String(state.lint.year);
  const fault = yearFault(typedYear);
  year = fault ? year : typedYear;
  const words = sought.toLowerCase().split(/\s+/);
  const all = state.lint.parameters;
  const found = all.filter((each) => words.every((word) => `${each.id} ${each.about}`.toLowerCase().includes(word)));
  const setYear = (event) => {
    typedYear = event.target.value.trim();
    refresh();
  };
  const seek = (event) => {
    sought = event.target.value;
    refresh();
  };
  return [
    h('div.fields', {},
        labelled('seek', 'Find a parameter', h('input', {id: 'seek', type: 'text', value: sought, oninput: seek})),
        labelled('year', 'Values in the reporting year',
            h('input', {id: 'year', type: 'text', value: typedYear, onchange: setYear, 'aria-invalid': Boolean(fault) && 'true',
              'aria-describedby': 'year-fault'}),
            h('div.problems', {id: 'year-fault', role: 'alert'}, fault && h('p', {}, `${fault} The values shown are those of ${year}.`)))),
    found.length === 0 && h('p.muted', {}, all.length > 0 ? 'No parameter has those words.' : 'This pack has no parameters.'),
    found.map((parameter, index) => row(parameter, found[index - 1]?.about !== parameter.about)),
  ];
}

function origin(value) {
  return [value.own && [badge('neutral', 'this pack'), ' '], !value.verified && [badge('doubt', 'unverified'), ' '], value.cite];
}

function row(parameter, first) {
  const id = `parameter.${parameter.id}`;
  const holding = parameter.values.find((each) => each.first <= Number(year) && Number(year) <= each.last);
  const begin = () => {
    const same = holding?.own && holding.from === year;
    form = {id: parameter.id, value: holding?.value ?? '', from: year, cite: same ? holding.cite : '', errors: []};
    refresh();
    reveal(document.getElementById('new-value'));
  };
  const varies = parameter.values.some((each) => each !== holding || each.own);
  return h('div.parameter', {id, class: first && 'first', role: 'group', 'aria-label': parameter.id},
      first && parameter.about && h('p.wide', {}, h('strong', {}, parameter.about)),
      h('code', {}, parameter.id),
      holding ? h('span.value', {}, holding.value) : h('span.muted', {}, `No value in ${year}`),
      h('small', {}, holding && !varies && [origin(holding), `, ${holding.years}`]),
      quiet('Change', parameter.id, begin),
      varies && acrossTheYears(parameter, holding),
      removal?.id === parameter.id && problems(removal.errors),
      form?.id === parameter.id && change(parameter));
}

function problems(errors) {
  return h('div.problems.wide', {role: 'alert'}, errors.map((error) => h('p', {}, explained(error))));
}

function acrossTheYears(parameter, holding) {
  return h('ol.years.wide', {'aria-label': `${parameter.id} across the years`, 'aria-busy': String(removal?.errors.length === 0)},
      parameter.values.map((each) => h('li', {key: each.first, 'aria-current': each === holding && 'true'},
          h('span', {}, each.years), h('span.amount', {}, each.value), h('small', {}, origin(each)),
          h('span', {}, each.own && quiet('Take back', `${each.value}, ${each.years}`, () => takeBack(parameter, each))))));
}

async function takeBack({id}, {from, value, years}) {
  if (removal?.errors.length === 0) {
    return;
  }
  removal = {id, errors: []};
  refresh();
  try {
    const {file, text} = await ask('take-back', {id, from});
    if (text.trim() === '' && !(file in state.disk.files)) {
      forgetEdits(file);
    } else {
      edit(file, text);
    }
    removal = null;
    state.status = `The value ${value} (${years}) of ${id} is taken back${file in state.edits ? ` in ${file}, which is not saved yet` : ''}.`;
  } catch (thrown) {
    removal.errors = errorsOf(thrown);
  }
  refresh();
  document.getElementById(`parameter.${id}`)?.querySelector('button').focus();
}

function change(parameter) {
  const open = form;
  const close = () => {
    form = null;
    refresh();
    document.getElementById(`parameter.${parameter.id}`)?.querySelector('button').focus();
  };
  const field = (key, title, hint) => labelled(`new-${key}`, title, h('input', {
    id: `new-${key}`, type: 'text', value: open[key], autocomplete: 'off', oninput: (event) => {
      open[key] = event.target.value;
    },
  }), h('small', {}, hint));
  const apply = async (event) => {
    event.preventDefault();
    const value = parameter.list ? open.value.split(',').map((word) => word.trim()).filter(Boolean) : open.value;
    try {
      const {file, text} = await ask('parameter', {id: open.id, from: open.from, cite: open.cite, value});
      edit(file, text);
      state.status = `${open.id} is changed in ${file}, which is not saved yet.`;
      close();
    } catch (thrown) {
      open.errors = errorsOf(thrown);
      refresh();
    }
  };
  return h('form.wide.card', {onsubmit: apply},
      h('div.fields', {},
          field('value', 'New value', parameter.list ? 'Names, with commas between them' : 'With its unit'),
          field('from', 'From the reporting year', 'Earlier years keep their value'),
          field('cite', 'Source', 'The document that sets it')),
      problems(open.errors),
      h('div.toolbar', {}, h('button.primary', {id: 'apply', type: 'submit'}, 'Apply'), button('Cancel', close)));
}
