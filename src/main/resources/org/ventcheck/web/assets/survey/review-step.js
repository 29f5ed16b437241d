// The last page: the facility's own totals, any further data, and the files to take away.
import {h} from '../lib/dom.js';
import {button} from '../lib/parts.js';
import {findings, hasProblemWithin, leftovers} from './controls.js';
import {claims, questions} from './fields.js';
import {save, saveReport, saveZip} from './files.js';
import {namesFiles} from './keeping.js';
import {dismissAll, isGiven, markCount, marksWithin} from './marks.js';
import {state, value} from './state.js';

const KEYS = ['format', 'facility', 'year', 'operating-hours', 'revision', 'as-of', 'series', 'gases', 'outlets', 'sources', 'absent', 'claimed'];

export function reviewStep() {
  const {sections} = state.catalogue;
  const further = sections.filter((field) => field.id !== 'shutdowns');
  const zipped = namesFiles(value([]));
  return [
    h('p.lead', {}, 'Give the totals that you report, mark-up included, and they are compared with the recalculated ones.'),
    h('div.fields', {id: 'file.claimed'}, claims([]), leftovers([], [...KEYS, ...sections.map((field) => field.id)])),
    findings((finding) => finding.type === null),
    h('h3', {}, 'Submit'),
    h('p.muted', {}, 'The survey is saved in your folder. ', zipped ?
      'Hand in the zip, which holds it and the files that it names.' : 'Either of these copies holds all of it, finished or not.'),
    h('div.toolbar', {},
        zipped && button('Download the zip', saveZip, {class: 'primary'}),
        button('Download as YAML', () => save('yaml'), {class: !zipped && 'primary'}),
        button('Download as a workbook', () => save('xlsx')),
        button('Download the report', saveReport)),
    sections.length > 0 && [
      h('h3', {}, 'Further data'),
      h('p.muted', {}, 'The further packs that are chosen on the first page, and the estimates by other published methods, use these.'),
      [...further.filter((field) => field.required), ...further.filter((field) => !field.required)].map(section),
    ],
  ];
}

function section(field) {
  const path = [field.id];
  return h('details.card', {key: field.id, id: `section.${field.id}`, startOpen: hasProblemWithin(path) || marksWithin(path).length > 0},
      h('summary', {}, h('strong', {}, field.title), ' ', markCount(path) || (isGiven(value(path)) && h('small', {}, '· given'))),
      h('div.fields.section', {}, questions([], [field])),
      dismissAll(path, field.title));
}
