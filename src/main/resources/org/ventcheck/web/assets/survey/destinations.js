// Where gas goes: to one place, or to several in shares.
import {h} from '../lib/dom.js';
import {input, leftovers, select} from './controls.js';
import {has, put, state, text, value} from './state.js';
import {isMapping, keys, mapping} from './tree.js';
import {TITLES} from './words.js';

const SPLIT = '*';

function destinations() {
  const own = keys(value(['outlets'])).map((id) => ({id, title: `The outlet ${id}`}));
  return [...state.catalogue.destinations, ...own];
}

/** `none` is what no answer means. */
export function destination(path, none) {
  const split = isMapping(value(path));
  const choose = (id) => put(path, id === SPLIT ? mapping(has(path) ? {[text(path)]: '100 %'} : {}) : id || undefined);
  return select(path, TITLES.to, [...destinations(), {id: SPLIT, title: 'Several places, in shares'}],
      {choose, shown: split ? SPLIT : text(path), none});
}

export function shares(path) {
  return isMapping(value(path)) && h('div.fields.small', {},
      destinations().map((to) => input([...path, to.id], `Share to ${to.id}`, {unit: '%', hint: '', keepParent: true})),
      leftovers(path, destinations().map((to) => to.id)));
}
