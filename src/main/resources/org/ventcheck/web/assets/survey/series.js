// Meters' exports: each is kept beside the survey, and its columns are picked from a preview.
import {attempting} from '../lib/api.js';
import {h} from '../lib/dom.js';
import {badge, picker, quiet, sentence, unbroken} from '../lib/parts.js';
import {chosen} from '../lib/uploads.js';
import {focusOn, hasProblemWithin, input, leftovers, nameInput, notes, problemsAt, select} from './controls.js';
import {takeFiles} from './drops.js';
import {clearPreviews, drawPreviewTable, drawSeriesFields, getPreview, isPreviewPending} from './export-preview.js';
import {TABLES, findReferences, keepFile} from './keeping.js';
import {renameReferences} from './sources.js';
import {change, clear, has, put, refresh, state, text, value} from './state.js';
import {asText, fold, freeName, idOf, keys, mapping, match, withKey} from './tree.js';
import {SERIES_TITLES} from './words.js';

const KEYS = ['column', 'unit', 'note', ...Object.keys(SERIES_TITLES)];

const attempt = attempting(state, refresh);
const named = (ids) => [...new Set(ids)].map((id) => ({id, title: id}));

let sending = 0;

export const seriesNames = () => keys(value(['series']));

/** A new series. Its column is left open where several could hold the readings, and the rest is left to the reader. */
export function suggestSeries({file, sheet, sheets, columns}) {
  const numeric = columns.filter(({type}) => type === 'number');
  return mapping({file, ...sheets.length > 1 && {sheet}, ...numeric.length === 1 && {column: numeric[0].name}});
}

export function addSeries(entry) {
  const stem = fold(asText(entry.file).split('/').at(-1).replace(/\.\w+$/, '')) || 'readings';
  const name = freeName(stem, seriesNames());
  change(() => put(['series', name], entry));
  return name;
}

export async function uploadExport(name, blob, mode = '') {
  sending++;
  state.status = `Reading ${name}…`;
  refresh();
  try {
    return await keepFile('export', name, blob, mode);
  } finally {
    sending--;
    state.status = '';
  }
}

/** Makes the `file` keys at `paths` name `file`, as one change. */
export function setExportFile(paths, file) {
  clearPreviews();
  change(() => paths.forEach((path) => put(path, file)));
}

export function series() {
  const byName = () => focusOn(['series', addSeries(mapping()), 'file']);
  const cards = seriesNames().map(card);
  const busy = sending > 0 || isPreviewPending();
  return h('section', {id: 'file.series', 'aria-busy': String(busy)},
      h('h3', {}, 'Meter readings'),
      h('p.muted', {}, 'Drop a meter\'s export here, as CSV or a workbook. A source can then take an amount from its readings.'),
      cards,
      h('div.toolbar', {},
          picker('add-export', 'Add an export', {accept: TABLES, multiple: true}, (files) => takeFiles(chosen(files))),
          quiet('Name a file that is in the folder', '', byName)));
}

function card(name, index) {
  const path = ['series', name];
  const at = (key) => [...path, key];
  const preview = getPreview(path);
  const rename = (to) => {
    put(['series'], withKey(value(['series']), name, to));
    renameReferences('series', name, to);
  };
  const replace = ([blob]) => attempt(async () => {
    const {file} = await uploadExport(blob.name, blob);
    const paths = has(at('file')) ? findReferences(text(at('file'))) : [at('file')];
    if (file && has(path)) {
      setExportFile(paths, file);
    }
    const readers = paths.filter((each) => each[0] === 'series').map((each) => each[1]);
    state.status = file ? `The series ${readers.join(' and ')} now ${readers.length > 1 ? 'read' : 'reads'} ${file}.` :
      `${blob.name} is a facility file, not an export.`;
  });
  const another = () => focusOn(['series', addSeries(mapping({...value(path), column: ''})), 'column']);
  const read = state.problems.length === 0 && state.result?.series[name];
  return h('details.card', {key: index, id: idOf(path), startOpen: hasProblemWithin(path)},
      h('summary', {}, h('strong', {}, name), ' ',
          hasProblemWithin(path) ? badge('bad', 'to correct') : h('small', {}, text(at('file')))),
      h('div.fields', {},
          nameInput(['series-names', index], 'Name of the series', name, seriesNames(), rename),
          input(at('file'), 'File', {keepParent: true, hint: 'From the survey\'s folder'}),
          (preview.sheets.length > 1 || has(at('sheet'))) &&
              select(at('sheet'), 'Sheet', named(preview.sheets), {keepParent: true})),
      !hasProblemWithin(at('file')) && preview.errors.map((error) =>
        h('p.notice.bad', {}, sentence(error.message), ' ', sentence(error.remedy))),
      preview.columns.length > 0 && drawPreviewTable(path, preview),
      drawSeriesFields(path, preview),
      leftovers(path, KEYS),
      notes(path),
      !hasProblemWithin(path) && state.problems.length === 0 && h('p.notice.neutral.finding', {id: `${idOf(path)}:read`},
          read ? unbroken(read) : 'No source uses this series yet. Choose Use a series under one of its amounts.'),
      h('div.actions', {},
          picker(`${idOf(path)}:replace`, 'Replace the file', {accept: TABLES}, replace),
          quiet('Read another column', `of ${text(at('file'))}`, another),
          quiet('Remove this series', name, () => change(() => clear(path)))));
}

/** An amount that may come from a series. `typed` draws it as a plain amount, with what is to stand below it. */
export function amountOrSeries(path, title, how, typed) {
  const link = [...path, 'series'];
  if (match('series', keys(value(path))) !== undefined) {
    const back = () => {
      change(() => clear(path));
      focusOn(path);
    };
    return select(link, title, named(seriesNames()), {
      choose: (id) => put(link, id), none: 'Choose a series…', hint: 'From this series',
      below: [quiet('Type an amount', `for ${title}`, back), notes(path)],
    });
  }
  const use = () => {
    change(() => put(path, mapping({series: seriesNames().length === 1 ? seriesNames()[0] : ''})));
    focusOn(link);
  };
  return typed(seriesNames().length > 0 && !how.disabled &&
      h('button.quiet', {type: 'button', id: `${idOf(path)}:series`, onclick: use}, 'Use a series', h('span.unseen', {}, ` for ${title}`)));
}
