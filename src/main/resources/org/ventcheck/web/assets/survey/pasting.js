// A box for cells that are copied from a spreadsheet. The server reads them, and nothing changes until the user has seen how.
import {errorsOf, latest} from '../lib/api.js';
import {h} from '../lib/dom.js';
import {button, quiet, sentence} from '../lib/parts.js';
import {focusOn} from './controls.js';
import {change, refresh, state} from './state.js';
import {idOf} from './tree.js';

const MOST_ERRORS = 5;

/** The one box that is open: the `id` of its place, its `text`, and the server's `answer` or `errors`. */
let box = null;

window.addEventListener('hashchange', () => { box = null; }, true);

const readSoon = latest(150, async (current) => {
  const asked = box;
  const outcome = !asked || asked.text.trim() === '' ? {} :
    await asked.read(asked.text, asked.option).then((answer) => ({answer}), (thrown) => ({errors: errorsOf(thrown)}));
  if (asked && current()) {
    Object.assign(asked, {answer: null, errors: [], busy: false}, outcome);
    refresh();
  }
});

/** Reads the box's text again, with an `option` for its `read`. */
export function rereadPaste(option) {
  Object.assign(box, {option, busy: true});
  readSoon(0);
  refresh();
}

/** The button that opens the box at a path. `read` turns its text and its option into a promise of an answer. */
export function pasteButton(path, label, about, read) {
  return quiet(label, about, () => {
    box = {id: idOf(path), text: '', option: '', answer: null, errors: [], busy: false, read};
    refresh();
    document.getElementById('pasted').focus();
  });
}

export function errorList(errors) {
  return errors.length > 0 && h('div.notice.bad', {},
      errors.slice(0, MOST_ERRORS).map((error) =>
        h('p', {}, error.place && [h('code', {}, error.place), ' '], sentence(error.message), ' ', sentence(error.remedy))),
      errors.length > MOST_ERRORS && h('p', {}, `There are ${errors.length - MOST_ERRORS} more.`));
}

/** Makes the change that a paste stands for, and closes the box. */
export function takePaste(path, edit, status) {
  box = null;
  change(edit);
  state.status = status;
  refresh();
  focusOn(path);
}

/** The box, if it is open at this path. `shown` draws the answer, given it, the text and the option. */
export function pasteBox(path, hint, shown) {
  const oninput = (event) => {
    Object.assign(box, {text: event.target.value, option: '', answer: null, errors: [], busy: true});
    readSoon();
    refresh();
  };
  const cancel = () => {
    box = null;
    refresh();
    focusOn(path);
  };
  return box?.id === idOf(path) && h('div.paste', {id: 'paste', 'aria-busy': String(box.busy)},
      h('div.field', {},
          h('label', {for: 'pasted'}, 'Copy the cells in your spreadsheet, and paste them here'),
          h('textarea', {id: 'pasted', rows: '5', wrap: 'off', spellcheck: 'false', 'aria-describedby': 'pasted:hint', value: box.text, oninput}),
          h('small', {id: 'pasted:hint'}, hint)),
      h('div', {role: 'alert'}, errorList(box.errors)),
      box.answer && shown(box.answer, box.text, box.option),
      h('p.actions', {}, button('Cancel', cancel, {id: 'paste-cancel'})));
}
