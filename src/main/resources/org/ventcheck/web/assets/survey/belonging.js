// A field centre's parts and fields, and which of them a source belongs to.
import {h} from '../lib/dom.js';
import {button, quiet} from '../lib/parts.js';
import {focusOn, input, leftovers, nameInput, notes, select} from './controls.js';
import {renameReferences} from './sources.js';
import {change, clear, has, put, state, text, value} from './state.js';
import {asText, freeName, idOf, isMapping, keys, mapping, withKey} from './tree.js';

const PARTS = ['facility', 'parts'];

const partIds = () => keys(value(PARTS));
const namePath = (id) => isMapping(value([...PARTS, id])) ? [...PARTS, id, 'name'] : [...PARTS, id];

/** Shares that a file has as a mapping are shown on one line, which the reader takes too. */
function fields(owner, title, hint) {
  const path = [...owner, 'fields'];
  const shares = value(path);
  const shown = isMapping(shares) ? Object.entries(shares).map(([name, share]) => `${name}: ${asText(share)}`).join('; ') : undefined;
  return input(path, title, {optional: true, keepParent: true, shown, hint, below: keys(shares).map((name) => notes([...path, name]))});
}

function part(id, index) {
  const path = [...PARTS, id];
  const rename = (to) => {
    put(PARTS, withKey(value(PARTS), id, to));
    renameReferences('part', id, to);
  };
  return h('div.question', {key: index, role: 'group', 'aria-label': `Part ${id}`},
      h('div.fields', {},
          nameInput(['part-ids', index], 'Id of the part', id, partIds(), rename),
          input(namePath(id), 'Name of the part', {optional: true, keepParent: true, key: 'name', keepBlank: true}),
          leftovers(path, ['name'])),
      quiet('Remove', `the part ${id}`, () => change(() => clear(path))));
}

export function partsAndFields() {
  const add = () => {
    const index = partIds().length;
    change(() => put([...PARTS, freeName('part', partIds())], mapping()));
    focusOn(['part-ids', index]);
  };
  const {particulars} = state.catalogue;
  return [
    h('details.more', {id: 'particulars', startOpen: particulars.some(({id}) => has(['facility', id]))},
        h('summary', {}, 'Permit, contact and position'),
        h('div.fields', {}, particulars.map(({id, title, help}) =>
          input(['facility', id], title, {optional: true, keepParent: true, hint: help})))),
    h('h3', {}, 'Fields and parts'),
    h('div.fields', {}, fields(['facility'], 'Fields that it serves', 'One name, or like alpha: 70 %; beta: 30 %')),
    h('p.muted', {}, 'Platforms that are joined by bridges and share outlets are parts of one facility.'),
    h('div', {id: idOf(PARTS)}, partIds().map(part), notes(PARTS)),
    h('p', {}, button('Add a part', add, {id: 'add-part'})),
  ];
}

export function partOf(source) {
  const path = [...source.path, 'part'];
  const parts = partIds().map((id) => ({id, title: text(namePath(id)) || id}));
  return (parts.length > 0 || has(path)) && select(path, 'Part of the facility', parts, {none: 'Not stated', optional: true});
}

export function fieldsAndEarlierId(source) {
  return [
    fields(source.path, 'Fields', 'Only if they differ from the facility\'s'),
    input([...source.path, 'was'], 'Its id last year', {optional: true, hint: 'Only if it was another'}),
  ];
}
