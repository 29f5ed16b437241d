// The first rows of a series' export, and the choices about them. A blank choice takes what the reader detects.
import {errorsOf, get} from '../lib/api.js';
import {h} from '../lib/dom.js';
import {button} from '../lib/parts.js';
import {input, notes, select} from './controls.js';
import {isTable} from './keeping.js';
import {change, has, put, refresh, state, text, value} from './state.js';
import {asText, fold, idOf, items, keys, mapping, match} from './tree.js';
import {SERIES_KINDS, SERIES_TITLES} from './words.js';

const STAMPS = [{id: 'start', title: 'The start of its step'}, {id: 'end', title: 'The end of its step'}];
const DECIMAL_MARKS = [{id: 'point', title: 'Point, as in 1.5'}, {id: 'comma', title: 'Comma, as in 1,5'}];
const LOCAL_ZONE = 'Europe/Oslo';
/** Matches a cell that ends in a time of day with no offset. */
const LOCAL_TIME = /(^|[ T])\d\d?[:.]\d\d(:\d\d(\.\d+)?)?( ?[AP]M)?$/i;
const NO_DETECTION = {time: [], quality: '', unit: '', zone: '', atEnd: false, kind: ''};

/** The server's answers, by file, sheet and header row. They are fetched again on each visit to the step. */
const previews = new Map();

export const clearPreviews = () => previews.clear();
export const isPreviewPending = () => [...previews.values()].some((preview) => preview.pending);

window.addEventListener('hashchange', clearPreviews);

/** The preview for the series at `path`, with no columns until it has arrived. */
export function getPreview(path) {
  const [name, sheet, header, column] = ['file', 'sheet', 'header', 'column'].map((key) => text([...path, key]));
  const key = [name, sheet, header].join('\n');
  if (!previews.has(key) && isTable(name)) {
    previews.set(key, {pending: true});
    get(`/ui/survey/export?${new URLSearchParams({file: state.file, name, sheet, header, column})}`)
        .catch((thrown) => ({errors: errorsOf(thrown)}))
        .then((preview) => {
          previews.set(key, preview);
          refresh();
        });
  }
  return {columns: [], rows: [], sheets: [], errors: [], ...previews.get(key)};
}

export const stripUnit = (heading) => fold(heading.replace(/\s*[([][^()[\]]*[)\]]$/, ''));

function findColumn({columns}, name) {
  return name === '' ? undefined :
    columns.find((column) => fold(column.name) === fold(name)) ?? columns.find((column) => stripUnit(column.name) === fold(name));
}

/** What the reader detects for the series' column, and the `time` and `quality` columns that are in effect. */
function resolveColumns(path, preview) {
  const readings = findColumn(preview, text([...path, 'column']));
  const detected = (readings ?? preview.columns.find(({type}) => type === 'number'))?.detected ?? NO_DETECTION;
  const time = has([...path, 'time']) ? items(value([...path, 'time'])).map(asText) : detected.time;
  return {
    readings,
    detected,
    time: time.map((name) => findColumn(preview, name)),
    quality: findColumn(preview, text([...path, 'quality']) || detected.quality),
  };
}

export function drawPreviewTable(path, preview) {
  const {readings, time, quality} = resolveColumns(path, preview);
  const filters = keys(value([...path, 'where'])).map((name) => findColumn(preview, name));
  const roles = [['readings', [readings]], ['time', time], ['quality', [quality]], ['filter', filters]];
  const getRole = (column) => roles.find(([, columns]) => columns.includes(column))?.[0] ??
      (['unit', 'zone'].includes(column.type) ? column.type : undefined);
  return h('div.scroll', {role: 'region', tabindex: '0', 'aria-label': `The first rows of ${path[1]}`, id: `${idOf(path)}:preview`},
      h('table.preview', {},
          h('thead', {}, h('tr', {}, preview.columns.map((column) =>
            h('th', {scope: 'col'}, column.name, h('small', {}, getRole(column) ?? 'not used'))))),
          h('tbody', {}, preview.rows.map((row) => h('tr', {}, row.map((cell, index) =>
            h('td', {class: !getRole(preview.columns[index]) && 'muted'}, cell)))))));
}

/** The fields for every key of a series but its file and sheet. */
export function drawSeriesFields(path, preview) {
  const at = (key) => [...path, key];
  const {readings, detected, time, quality} = resolveColumns(path, preview);
  const names = preview.columns.map(({name}) => ({id: name, title: name}));
  const unit = readings && detected.unit;
  const zone = detected.zone || text(['facility', 'zone']);
  const likelyKind = readings && !has(at('kind')) && detected.kind !== 'regular' && SERIES_KINDS.find(({id}) => id === detected.kind);
  const chooseQuality = (id) => {
    put(at('quality'), id || undefined);
    put(at('good'), undefined);
  };
  const chooseKind = (id) => {
    put(at('kind'), id || undefined);
    put(at('rollover'), id === 'counter' ? value(at('rollover')) : undefined);
  };
  const hasLocalTimes = preview.rows.some((row) => time.some((column) => LOCAL_TIME.test(row[preview.columns.indexOf(column)] ?? '')));
  return [
    h('div.fields', {},
        select(at('column'), 'Column of the readings', names, {keepParent: true}),
        input(at('unit'), 'Unit of the readings', {keepParent: true, optional: Boolean(unit),
          hint: unit ? `If blank, ${unit}, as the export says` : 'A rate such as Sm3/h, or a total such as m3'}),
        select(at('kind'), SERIES_TITLES.kind, SERIES_KINDS.filter(({id}) => id !== 'regular' || has(at('kind'))),
            {none: SERIES_KINDS[0].title, choose: chooseKind, hint: likelyKind && `They look like: ${likelyKind.title}`}),
        (fold(text(at('kind'))) === 'counter' || has(at('rollover'))) &&
            input(at('rollover'), SERIES_TITLES.rollover, {optional: true, hint: 'Like 1 000 000. If blank, it is detected'}),
        drawTimeFields(at('time'), names, detected.time),
        input(at('zone'), SERIES_TITLES.zone, {optional: Boolean(zone) || !hasLocalTimes,
          hint: zone ? `If blank, ${zone}, as the ${detected.zone ? 'export says' : 'facility has'}` : 'Like Europe/Oslo. If blank, UTC'}),
        select(at('quality'), SERIES_TITLES.quality, [...names, ...detected.quality ? [{id: 'none', title: 'None'}] : []],
            {optional: true, none: detected.quality ? `As found: ${detected.quality}` : 'None', choose: chooseQuality}),
        drawFilterFields(at('where'), names, preview),
        input(at('header'), SERIES_TITLES.header, {optional: true,
          hint: preview.headerLine && !has(at('header')) ? `If blank, row ${preview.headerLine}` : 'The row\'s number in the export'})),
    hasLocalTimes && !zone && !has(at('zone')) && drawZoneQuestion(at('zone')),
    (quality || has(at('good'))) && drawGoodWords(at('good'), quality ?? {words: [], good: []}),
    h('details.more', {startOpen: ['step', 'stamp', 'decimal', 'missing', 'note'].some((key) => has(at(key)))},
        h('summary', {}, 'Step, numbers and note'),
        h('div.fields', {},
            input(at('step'), SERIES_TITLES.step, {optional: true, hint: 'Like 10 min, day or month. If blank, the commonest'}),
            select(at('stamp'), SERIES_TITLES.stamp, STAMPS,
                {optional: true, none: detected.atEnd ? 'The end, as the export says' : 'The start, as is usual'}),
            select(at('decimal'), SERIES_TITLES.decimal, DECIMAL_MARKS, {optional: true, none: 'As the numbers show'}),
            input(at('missing'), SERIES_TITLES.missing, {optional: true, isList: true, hint: 'Like 9999; 99999, or none'}),
            input(at('note'), 'Note', {optional: true}))),
  ];
}

/** Local time is set for the whole facility, so that its year, shutdowns and logs agree with the readings. */
function drawZoneQuestion(path) {
  return h('div.notice.doubt', {id: `${idOf(path)}:question`},
      h('p', {}, 'Which time zone is the export in? Neither it nor the facility states one.'),
      h('div.toolbar', {},
          button(`${LOCAL_ZONE}, for the whole facility`, () => change(() => put(['facility', 'zone'], LOCAL_ZONE))),
          button('UTC', () => change(() => put(path, 'UTC')))));
}

/** One column holds the moment, or one holds the date and another the time of day. */
function drawTimeFields(path, names, detected) {
  const [date = '', clock = ''] = items(value(path)).map(asText);
  const set = (first, second) => put(path, second ? [first || detected[0] || names[0].id, second] : first || undefined);
  return [
    select(path, SERIES_TITLES.time, names,
        {shown: date, none: detected[0] ? `As found: ${detected[0]}` : 'Choose…', choose: (id) => set(id, id && clock)}),
    select([...path, 1], 'Column of the time of day', names,
        {shown: clock, optional: true, none: !date && detected[1] ? `As found: ${detected[1]}` : 'The same column', choose: (id) => set(date, id)}),
  ];
}

function drawFilterFields(path, names, preview) {
  const [first = '', ...further] = keys(value(path));
  const choose = (id) => put(path, id ? mapping({[id]: findColumn(preview, id)?.words[0] ?? ''}) : undefined);
  return [
    select(path, SERIES_TITLES.where, names,
        {shown: first, choose, optional: true, none: 'None', hint: 'For an export with a row for each tag'}),
    [first, ...further].filter(Boolean).map((name) => input([...path, name], `Read only rows where ${name} is`,
        {keepParent: true, hint: findColumn(preview, name) && `Seen: ${findColumn(preview, name).words.join(', ')}`})),
  ];
}

function drawGoodWords(path, {words, good: goodByDefault}) {
  const good = has(path) ? items(value(path)).map(asText) : goodByDefault;
  const offered = [...words, ...good.filter((word) => match(word, words) === undefined)];
  const ticked = offered.filter((word) => match(word, good) !== undefined);
  const drawCheckbox = (word) => {
    const toggled = ticked.includes(word) ? ticked.filter((other) => other !== word) : [...ticked, word];
    const onchange = () => {
      change(() => put(path, toggled.length > 0 ? toggled : undefined));
      state.status = toggled.length > 0 ? '' : 'With no word ticked, the usual ones count as good.';
      refresh();
    };
    return h('label.tick', {key: word}, h('input', {type: 'checkbox', checked: ticked.includes(word), onchange}), word);
  };
  return h('fieldset.nested', {id: idOf(path)},
      h('legend', {}, `${SERIES_TITLES.good}. Any other is a gap`), offered.map(drawCheckbox), notes(path));
}
