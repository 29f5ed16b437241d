// Which source types the draft has, and which it declares absent.
import {keep, recall} from '../lib/kept.js';
import {lookUp, sources} from './sources.js';
import {put, state, text, value} from './state.js';
import {freeName, items, mapping, match} from './tree.js';

export function sourcesOf(type) {
  return sources().filter((source) => source.type === type);
}

/** The types that an entry under `absent` stands for. */
function typesNamed(name) {
  const {types, groups} = state.catalogue;
  const type = lookUp(types, name);
  const group = lookUp(groups, name);
  return type ? [type] : types.filter((each) => group && each.group === group.id);
}

export function isAbsent(type) {
  return items(value(['absent'])).some((name) => typesNamed(name).includes(type));
}

export function isAnswered(type) {
  return !type.surveyed || sourcesOf(type).length > 0 || isAbsent(type);
}

/** The indexes under `absent` that name nothing in the catalogue. */
export function strayAbsences() {
  return items(value(['absent'])).flatMap((name, index) => typesNamed(name).length === 0 ? [index] : []);
}

/** Whether a facility of the draft's type can have it. */
export function fits(type) {
  const kind = lookUp(state.catalogue.facilityTypes, text(['facility', 'type']));
  return !kind || type.facilities.length === 0 || match(kind.id, type.facilities) !== undefined;
}

/** Takes a type out of `absent`. If its group stood there, the rest of the group stays absent. */
export function notAbsent(type) {
  if (isAbsent(type)) {
    put(['absent'], items(value(['absent'])).flatMap((name) => {
      const named = typesNamed(name);
      return named.includes(type) ? named.filter((each) => each !== type).map((each) => each.id) : [name];
    }));
  }
}

const asideKey = () => `ventcheck.aside.1 ${state.folder} ${state.file}`;

/** The sources that a type had when it was marked absent, each with its `index` and its `entry`. */
export function setAside(type) {
  return recall(asideKey())?.[type.id] ?? [];
}

function putAside(type, list) {
  keep(asideKey(), {...recall(asideKey()), [type.id]: list.length > 0 ? list : undefined});
}

/** Gives a type back the sources that it had, in their places, or else a blank one. */
export function markPresent(type) {
  const back = setAside(type);
  if (back.length === 0) {
    addSource(type);
    return;
  }
  notAbsent(type);
  for (const {index, entry} of back) {
    const all = items(value(['sources']));
    put(['sources'], [...all.slice(0, index), entry, ...all.slice(index)]);
  }
}

export function markAbsent(type) {
  if (sourcesOf(type).length > 0) {
    putAside(type, sourcesOf(type).map(({path}) => ({index: path[1], entry: value(path)})));
  }
  sourcesOf(type).reverse().forEach((source) => put(source.path, undefined));
  if (type.surveyed && !isAbsent(type)) {
    put(['absent'], [...items(value(['absent'])), type.id]);
  }
}

export function addSource(type) {
  const id = freeName(type.id, sources().map((source) => source.id));
  notAbsent(type);
  put(['sources', sources().length], mapping(id === type.id ? {type: id} : {id, type: type.id}));
}

/** Sets the facility's type. What it cannot have needs no answer, and what it now can have is asked again. */
export function setFacilityType(id) {
  const {types} = state.catalogue;
  const unfit = types.filter((type) => !fits(type));
  put(['facility', 'type'], id || undefined);
  unfit.filter(fits).forEach(notAbsent);
  types.filter((type) => !fits(type) && !isAnswered(type)).forEach(markAbsent);
}
