// The pack's files as text, with lint's messages on their lines.
import {h, reveal} from '../lib/dom.js';
import {badge, button, labelled, quiet, sentence} from '../lib/parts.js';
import {codeBox, goTo} from './code.js';
import {conflicts, discard, edit, faults, fileNames, overrule, refresh, state, textOf} from './state.js';

const OPEN = 'ventcheck.rules.open';
const NAME = /^([\p{L}\p{N}_][\p{L}\p{N}_. -]*\/)*[\p{L}\p{N}_][\p{L}\p{N}_. -]*\.(drl|ya?ml)$/u;

let newName = '';

function openName() {
  const name = window.sessionStorage.getItem(OPEN);
  return fileNames().includes(name) || name in state.disk.inherited ? name : 'pack.yaml';
}

/** Opens a file in the editor, with the caret on a line. */
export function show(name, line) {
  window.sessionStorage.setItem(OPEN, name);
  history.pushState(null, '', '#files');
  goTo(line);
  refresh();
}

/** A message with a link to its place, if that is in a file which the editor has. */
export function placed(item, ...content) {
  const known = state.disk && (fileNames().includes(item.file) || item.file in state.disk.inherited);
  const place = item.line > 0 ? `${item.file}, line ${item.line}` : item.file;
  return h('p', {}, known ? quiet(place, '', () => show(item.file, item.line)) : h('code', {}, place), ' ', content);
}

export function explained(item) {
  return `${sentence(item.message)} ${sentence(item.remedy)}`;
}

/** What a call to the server was refused for, with links to the places that the editor has. */
export function refusals(errors) {
  return errors.length > 0 && h('div.notice.bad', {}, errors.map((error) => error.file ?
      placed(error, explained(error)) : h('p', {}, error.place && [h('code', {}, error.place), ' '], explained(error))));
}

function messages(name) {
  const of = (list, kind) => (list ?? []).filter((item) => item.file === name).map((item) => ({...item, kind, text: explained(item)}));
  return [...of(faults(), 'error'), ...of(state.lint?.advice, 'warning')];
}

export function filesView() {
  const name = openName();
  const entry = (each) => h('li', {key: each},
      h('button.item', {type: 'button', 'aria-current': each === name && 'true', onclick: () => show(each, 0)}, each),
      messages(each).some((item) => item.kind === 'error') ?
          badge('bad', 'faulty') : each in state.edits && badge('neutral', 'edited'));
  const inherited = Object.keys(state.disk.inherited);
  return h('div.editing', {},
      h('div', {},
          h('ul.files', {}, fileNames().map(entry)),
          h('form', {onsubmit: create},
              labelled('new-file', 'New file', h('input', {id: 'new-file', type: 'text', value: newName, autocomplete: 'off',
                placeholder: 'compliance/mine.drl', oninput: (event) => {
                  newName = event.target.value;
                }})),
              h('p', {}, h('button', {type: 'submit'}, 'Add the file'))),
          inherited.length > 0 && h('details.more', {startOpen: inherited.includes(name)},
              h('summary', {}, 'Inherited files, to read'), h('ul.files', {}, inherited.map(entry)))),
      h('div', {}, conflicts(name) && conflict(name), editor(name)));
}

function create(event) {
  event.preventDefault();
  const name = newName.trim();
  if (!NAME.test(name)) {
    state.errors = [{message: `'${name}' cannot be a file of the pack`, remedy: 'name it like compliance/mine.drl or parameters/mine.yaml'}];
    refresh();
    reveal(document.getElementById('new-file'));
    return;
  }
  newName = '';
  edit(name, textOf(name) ?? '');
  show(name, 0);
}

function conflict(name) {
  return h('div.notice.doubt', {id: 'conflict'},
      h('p', {}, h('strong', {}, `${name} has changed on disk since you began to edit it.`)),
      h('details', {}, h('summary', {}, 'What is on disk now'),
          h('pre.scroll', {tabindex: '0'}, state.disk.files[name]?.text ?? 'The file is gone.')),
      h('div.toolbar', {},
          button('Take the one on disk', () => discard(name)), button('Keep mine, to save over it', () => overrule(name))));
}

function editor(name) {
  const readonly = textOf(name) === undefined;
  const text = textOf(name) ?? state.disk.inherited[name];
  const said = messages(name);
  return [
    h('div.heading', {}, h('span', {}, h('strong', {}, name), readonly && h('small', {}, ' (read only)')),
        name in state.edits && quiet('Discard the edits', `to ${name}`, () => discard(name))),
    codeBox(name, text, readonly, said),
    h('p.keys', {}, h('small', {}, 'Ctrl+Space offers names. Ctrl+F finds text. Esc leaves the editor, and Enter goes back in.')),
    h('div', {id: 'messages'}, said.map((item) => h('div.notice', {class: item.kind}, placed(item, item.text)))),
  ];
}
