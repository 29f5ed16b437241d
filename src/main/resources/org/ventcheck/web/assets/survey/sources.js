// What the draft says of its sources, read through the catalogue.
import {put, state, text, value} from './state.js';
import {fold, isMapping, items, keys, match, withKey} from './tree.js';

/** The entry of a catalogue list that a typed name stands for. */
export function lookUp(terms, typed) {
  const id = match(typed, terms.map((term) => term.id));
  return terms.find((term) => term.id === id);
}

let listed = {tree: null, catalogue: null, sources: []};

/** Each source with its path, id and title, and its type if the catalogue knows it. */
export function sources() {
  if (listed.tree !== state.draft.tree || listed.catalogue !== state.catalogue) {
    const all = items(value(['sources'])).map((entry, index) => {
      const path = ['sources', index];
      const type = lookUp(state.catalogue.types, text([...path, 'type']));
      const id = text([...path, 'id']) || (type?.id ?? text([...path, 'type']));
      return {path, type, id, title: type?.title ?? 'Source of an unknown type'};
    });
    listed = {tree: state.draft.tree, catalogue: state.catalogue, sources: all};
  }
  return listed.sources;
}

/** What the last readable draft made of a source. */
export function outcome(source) {
  return state.result?.sources[source.id];
}

export function sendsTo(source, outlet) {
  const to = value([...source.path, 'to']);
  return match(outlet, isMapping(to) ? keys(to) : [text([...source.path, 'to'])]) !== undefined;
}

export function declaredMethod(source) {
  return lookUp(state.catalogue.methods, text([...source.path, 'method']));
}

export function ownMethods(source) {
  return (source.type?.methods ?? []).map((id) => lookUp(state.catalogue.methods, id));
}

/** The inputs that a source may give, by any of its methods. */
export function possibleInputs(source) {
  const inputs = [declaredMethod(source), ...ownMethods(source)].flatMap((method) => method?.inputs ?? []);
  return inputs.filter((input, index) => inputs.findIndex((other) => other.id === input.id) === index);
}

function renameValue(path, from, to) {
  if (fold(text(path)) === fold(from)) {
    put(path, to);
  }
}

function renameInFields(path, fields, kind, from, to) {
  for (const field of fields) {
    const at = [...path, field.id];
    if (kind === 'series' && field.addsUp) {
      renameValue([...at, 'series'], from, to);
    } else if (field.kind === kind) {
      renameValue(at, from, to);
    } else if (field.kind === 'group') {
      renameInFields(at, field.fields, kind, from, to);
    } else if (field.fields.length > 0) {
      const rows = field.kind === 'list' ? items(value(at)).map((row, index) => index) : field.choices;
      rows.forEach((row) => renameInFields([...at, row], field.fields, kind, from, to));
    }
  }
}

function renameDestination(owner, from, to) {
  const path = [...owner, 'to'];
  renameValue(path, from, to);
  if (isMapping(value(path))) {
    put(path, withKey(value(path), from, to));
  }
}

const rowsOf = (path) => items(value(path)).map((row, index) => [...path, index]);

/** Makes all that names a gas, a source, an outlet, a series or a part follow it to its new name. */
export function renameReferences(kind, from, to) {
  const {attributes, sections} = state.catalogue;
  renameInFields([], sections, kind, from, to);
  renameInFields(['facility', 'attributes'], attributes.facility, kind, from, to);
  for (const [owners, fields] of [['outlets', attributes.outlet], ['gases', attributes.gas]]) {
    keys(value([owners])).forEach((name) => renameInFields([owners, name, 'attributes'], fields, kind, from, to));
  }
  if (kind === 'outlet') {
    keys(value(['outlets'])).flatMap((name) => rowsOf(['outlets', name, 'outages'])).forEach((outage) => renameDestination(outage, from, to));
  }
  for (const source of sources()) {
    const at = (...steps) => [...source.path, ...steps];
    const periods = rowsOf(at('periods'));
    renameInFields(at('data'), possibleInputs(source), kind, from, to);
    for (const period of periods) {
      const own = lookUp(state.catalogue.methods, text([...period, 'method']))?.inputs ?? [];
      renameInFields([...period, 'data'], [...own, ...possibleInputs(source)], kind, from, to);
    }
    if (kind === 'source') {
      items(value(at('deduct'))).forEach((id, index) => renameValue(at('deduct', index), from, to));
    } else if (kind === 'outlet') {
      renameValue(at('measures'), from, to);
      [source.path, ...periods].forEach((owner) => renameDestination(owner, from, to));
    } else if (kind === 'part') {
      renameValue(at('part'), from, to);
    }
  }
}
