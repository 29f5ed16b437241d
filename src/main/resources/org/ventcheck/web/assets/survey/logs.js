// A list of rows, such as a log: typed in, pasted from a spreadsheet, or kept in a file of its own.
import {attempting, post} from '../lib/api.js';
import {h} from '../lib/dom.js';
import {badge, button, count, picker, quiet} from '../lib/parts.js';
import {focusOn, hasProblemWithin, input, leftovers, notes} from './controls.js';
import {TABLES, findReferences, isLink, keepFile} from './keeping.js';
import {isMark, markNote} from './marks.js';
import {errorList, pasteBox, pasteButton, takePaste} from './pasting.js';
import {mergeRows} from './row-merge.js';
import {change, clear, has, put, refresh, state, text, value} from './state.js';
import {asText, fold, idOf, isMapping, items, keyOf, mapping, valueAt, withValue} from './tree.js';

const NONE = ['[]', 'none', 'ingen'];
/** A longer list is a table, of which one page is drawn and one row is open. */
const FORMS = 8;
const PAGE = 20;
const PREVIEWED = 8;
/** A longer paste is kept as a file, since the survey is sent whole with every answer. */
const TYPED = 1000;

const attempt = attempting(state, refresh);

/** For each table, by its id: the row that its page holds, and whether that row is `open`. */
const shown = new Map();

/** Opens each row that a path leads through, so that the next drawing has its field. */
export function openRowsOn(path) {
  path.forEach((step, place) => typeof step === 'number' && shown.set(idOf(path.slice(0, place)), {row: step, open: true}));
}

export function nested(path, title, content) {
  return h('fieldset.wide.nested', {id: idOf(path), key: keyOf(path)}, h('legend', {}, title), markNote(path, title), notes(path), content);
}

/**
 * A list. An empty one says that there were none, and a missing one says nothing. `how` has its `title`; its `fields`, which
 * head its columns; `row`, which draws the questions of one; and perhaps a `noun` for one, `blank`, a new one, and
 * `key`, the fields that identify one. If it is `plain`, it is neither pasted nor said to be empty. If it is `tabled`, it is a table however short it is.
 */
export function log(path, how) {
  const {title, noun = 'row'} = how;
  if (isLink(value(path)) && !how.fields.some((field) => field.id === 'file')) {
    return nested(path, title, linked(path, title));
  }
  const none = NONE.includes(fold(text(path)));
  const rows = none || isMark(value(path)) ? [] : items(value(path));
  const add = () => {
    openRowsOn([...path, rows.length]);
    change(() => put(path, [...rows, how.blank?.() ?? mapping()]));
    focusOn([...path, rows.length]);
  };
  const form = (index) => nested([...path, index], `${noun} ${index + 1}`, [
    how.row([...path, index]),
    quiet(`Remove this ${noun}`, `${index + 1} of ${title}`, () => {
      shown.set(idOf(path), {row: index, open: false});
      change(() => rows.length === 1 ? clear(path) : put([...path, index], undefined));
    }),
  ]);
  const useFile = ([blob]) => attempt(() => link(path, blob.name, blob, rows));
  return nested(path, title, [
    rows.length > (how.tabled ? 0 : FORMS) ? paged(path, rows, how, form) : rows.map((row, index) => form(index)),
    h('p.actions', {},
        quiet(`Add ${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`, `to ${title}`, add),
        !how.plain && [
          pasteButton(path, 'Paste from a spreadsheet', `into ${title}`, (pasted) => read(path, how.fields, pasted)),
          h('span.lightly', {}, picker(`${idOf(path)}:file`, 'Read from a file', {accept: TABLES}, useFile)),
          rows.length === 0 && !how.optional && h('label.tick', {},
              h('input', {type: 'checkbox', checked: none, onchange: () => change(() => none ? clear(path) : put(path, []))}),
              'There were none'),
        ]),
    !how.plain && pasteBox(path, `Copy the headings too. They may be: ${how.fields.map(heading).join(', ')}.`,
        (answer, pasted) => preview(path, rows, how, answer, pasted)),
  ]);
}

const heading = (field) => field.unit ? `${field.id} (${field.unit})` : field.id;

function cellText(content) {
  return isMapping(content) ? Object.entries(content).map(([key, inner]) => `${key}: ${cellText(inner)}`).join('; ') : asText(content);
}

/** Some rows, with the columns that any of them fills. `first` draws the cell before each. */
function table(label, fields, rows, first) {
  const cell = (row, field) => field.shown?.(row) ?? cellText(valueAt(row, [field.id]));
  const filled = fields.filter((field) => rows.some((row) => cell(row, field) !== ''));
  return h('div.scroll', {role: 'region', tabindex: '0', 'aria-label': label}, h('table.preview', {},
      h('thead', {}, h('tr', {}, h('th', {scope: 'col'}, 'Row'), filled.map((field) => h('th', {scope: 'col'}, field.id)))),
      h('tbody', {}, rows.map((row, index) =>
        h('tr', {}, h('th', {scope: 'row'}, first(index)), filled.map((field) => h('td', {}, cell(row, field))))))));
}

function paged(path, rows, how, form) {
  const now = shown.get(idOf(path)) ?? {row: 0, open: false};
  const current = Math.min(now.row, rows.length - 1);
  const from = current - current % PAGE;
  const page = rows.slice(from, from + PAGE);
  const show = (row, open) => {
    shown.set(idOf(path), {row, open});
    refresh();
    if (open) {
      focusOn([...path, row]);
    }
  };
  const opener = (index) => {
    const row = from + index;
    const isOpen = now.open && row === current;
    return [
      h('button.quiet', {type: 'button', id: `${idOf([...path, row])}:open`, 'aria-expanded': String(isOpen), onclick: () => show(row, !isOpen)},
          `${isOpen ? 'Close' : 'Edit'} ${row + 1}`),
      hasProblemWithin([...path, row]) && [' ', badge('bad', 'to correct')],
    ];
  };
  const turn = (label, row) => button(label, () => show(row, false),
      {id: `${idOf(path)}:${fold(label)}`, disabled: row < 0 || row >= rows.length, 'data-repeats': true});
  return [
    table(`${how.title}, rows ${from + 1} to ${from + page.length}`, how.fields, page, opener),
    rows.length > PAGE && h('div.toolbar', {},
        turn('Earlier', from - PAGE), turn('Later', from + PAGE), `Rows ${from + 1} to ${from + page.length} of ${rows.length}`),
    now.open && form(current),
  ];
}

function linked(path, title) {
  const replace = ([blob]) => attempt(async () => {
    const {file} = await keepFile('log', blob.name, blob);
    const paths = has([...path, 'file']) ? findReferences(text([...path, 'file'])) : [[...path, 'file']];
    takePaste(path, () => paths.forEach((each) => put(each, file)), `The rows are read from ${file}.`);
  });
  return [
    h('div.fields', {},
        input([...path, 'file'], 'File with the rows', {hint: 'From the survey\'s folder. Change the rows there'}),
        (/\.xls[xm]$/i.test(text([...path, 'file'])) || has([...path, 'sheet'])) &&
            input([...path, 'sheet'], 'Sheet', {optional: true}),
        leftovers(path, ['file', 'sheet'])),
    h('p.actions', {},
        h('span.lightly', {}, picker(`${idOf(path)}:file`, 'Replace the file', {accept: TABLES}, replace)),
        quiet('Stop using this file', `for ${title}`, () => change(() => clear(path)))),
  ];
}

async function link(path, name, blob, replaced) {
  const {file} = await keepFile('log', name, blob);
  takePaste(path, () => put(path, mapping({file})),
      `The rows are read from ${file}.${replaced.length > 0 ? ` Undo brings back the ${count(replaced.length, 'row')} from before.` : ''}`);
}

/** The pasted rows, and what the check would say of them in their place. */
async function read(path, fields, pasted) {
  const {rows} = await post('/ui/survey/pasted-log', {text: pasted, keys: fields.map((field) => field.id)});
  const {problems} = await post('/ui/survey/check', {file: state.file, tree: withValue(state.draft.tree, path, rows)});
  const errors = problems.filter((problem) => idOf(problem.path.slice(0, path.length)) === idOf(path))
      .map((problem) => ({...problem, place: problem.path.length > path.length && `Row ${problem.path[path.length] + 1}`}));
  return {rows, errors};
}

function preview(path, there, {fields, key = []}, {rows, errors}, pasted) {
  const {fresh, merged, correctedCount, isNewVersion} = mergeRows(there, rows, key);
  const addedCount = fresh.length - correctedCount;
  const take = (all, status) => () => takePaste(path, () => put(path, all), status);
  const name = `${fold(path.findLast((step) => typeof step === 'string'))}.tsv`;
  const isLong = rows.length > TYPED;
  const prefersReplacing = correctedCount === 0 && isNewVersion;
  const add = fresh.length > 0 && button(`Add ${count(fresh.length, 'row')}`,
      take([...there, ...fresh], `The list has ${count(there.length + fresh.length, 'row')} now.`),
      {id: 'paste-add', class: correctedCount === 0 && !prefersReplacing && 'primary'});
  const replaceAll = there.length > 0 && button('Replace the list',
      take(rows, 'The list is replaced. Undo brings it back.'), {id: 'paste-replace', class: prefersReplacing && 'primary'});
  return [
    h('p', {id: 'paste-count', role: 'status'}, `Read as ${count(rows.length, 'row')}`,
        rows.length > PREVIEWED && `, of which these are the first ${PREVIEWED}`, '. ',
        fresh.length < rows.length && `Already in the list: ${rows.length - fresh.length}. `,
        correctedCount > 0 && `In the list with other values: ${correctedCount}.`),
    rows.length > 0 && table('How the pasted rows were read', fields, rows.slice(0, PREVIEWED), (index) => index + 1),
    errorList(errors),
    rows.length > 0 && h('div.toolbar', {},
        !isLong && [
          correctedCount > 0 && button(`Replace ${count(correctedCount, 'row')}${addedCount > 0 ? ` and add ${addedCount}` : ''}`,
              take(merged, 'The rows are corrected. Undo brings back those from before.'), {id: 'paste-correct', class: 'primary'}),
          prefersReplacing ? [replaceAll, add] : [add, replaceAll],
        ],
        button(there.length > 0 ? 'Replace the list with a file of these' : 'Keep as a file beside the survey',
            () => attempt(() => link(path, name, new Blob([pasted]), there)), {id: 'paste-keep', class: isLong && 'primary'})),
  ];
}
