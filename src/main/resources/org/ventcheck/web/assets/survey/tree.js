// A facility file as plain data: texts, lists and mappings. A path is a list of keys and indexes. Keys match as
// Ventcheck's reader matches them, and a change touches nothing but its own path.

export function fold(name) {
  return String(name).normalize().toLowerCase().replace(/[\s_\u2010-\u2013-]+/g, '-').replace(/^-|-$/g, '');
}

export function isMapping(value) {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function mapping(entries = {}) {
  return Object.assign(Object.create(null), entries);
}

export function isBlank(value) {
  return value === undefined || (typeof value === 'string' && value.trim() === '');
}

/** One value alone is a list of one. */
export function items(value) {
  if (Array.isArray(value)) {
    return value;
  }
  return isBlank(value) ? [] : [value];
}

export function keys(value) {
  return isMapping(value) ? Object.keys(value) : [];
}

/** The one of the names that a typed name stands for. */
export function match(typed, names) {
  if (typeof typed !== 'string') {
    return undefined;
  }
  return names.includes(typed) ? typed : names.find((name) => fold(name) === fold(typed));
}

function slot(holder, step) {
  return typeof step === 'number' ? step : match(step, keys(holder)) ?? step;
}

export function valueAt(root, path) {
  return path.reduce((holder, step) => {
    if (typeof step === 'number') {
      return items(holder)[step];
    }
    return isMapping(holder) ? holder[slot(holder, step)] : undefined;
  }, root);
}

/** A copy with the value set, or taken out if it is undefined. What is off the path is shared with the original. */
export function withValue(holder, path, value) {
  if (path.length === 0) {
    return value;
  }
  const [step, ...rest] = path;
  const copy = typeof step === 'number' ? [...items(holder)] : mapping(isMapping(holder) ? holder : {});
  const at = slot(copy, step);
  const changed = withValue(copy[at], rest, value);
  if (changed !== undefined) {
    copy[at] = changed;
  } else if (Array.isArray(copy)) {
    copy.splice(at, 1);
  } else {
    delete copy[at];
  }
  return copy;
}

/** A copy of a mapping with one key renamed in its place. */
export function withKey(holder, from, to) {
  const old = slot(holder, from);
  return mapping(Object.fromEntries(Object.entries(holder).map(([key, value]) => [key === old ? to : key, value])));
}

/** The id of the element that stands for a path. */
export function idOf(path) {
  return ['file', ...path.map(fold)].join('.');
}

/** What tells a path's element from its siblings. It outlasts a new name for a gas or an outlet, and so the focus does. */
export function keyOf(path) {
  return idOf(['gases', 'outlets', 'series'].includes(path[0]) ? path.slice(2) : path);
}

/** Whether two values hold the same, in whatever order their keys stand. */
export function isSame(one, other) {
  if (typeof one !== 'object' || typeof other !== 'object' || Array.isArray(one) !== Array.isArray(other)) {
    return one === other;
  }
  return Object.keys(one).length === Object.keys(other).length && Object.keys(one).every((key) => isSame(one[key], other[key]));
}

/** Any value as one line of text. */
export function asText(value) {
  return typeof value === 'object' ? JSON.stringify(value) : value ?? '';
}

/** A name that none of the taken ones is like. */
export function freeName(stem, taken) {
  let name = stem;
  for (let number = 2; match(name, taken) !== undefined; number++) {
    name = `${stem}-${number}`;
  }
  return name;
}
