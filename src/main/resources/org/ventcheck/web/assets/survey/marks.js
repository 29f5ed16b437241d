// The amounts that Next year has blanked. Each stands in the draft as "fill in (was 410 000 Sm3 in 2024)" until it is
// filled in or dismissed. The file has a blank there, and a line under to-fill.
import {h} from '../lib/dom.js';
import {badge, quiet, unbroken} from '../lib/parts.js';
import {change, clear, text, value} from './state.js';
import {idOf, isBlank, isMapping} from './tree.js';

const MARK = /^fill in \(was (.*)\)$/s;
const UNIT = /^[-+]?[\d.,][\d\s.,'’]*(?:e[-+]?\d+)?\s*(.*?)\s*(?:(?:±|\+\/-).*)?$/i;

/** The marks that have been typed over, so that the earlier amount stays in view and its unit in force. */
const filled = new Map();

/** The same whatever the source's place in the list. */
function lastingId(path) {
  const source = path.slice(0, 2);
  return path[0] === 'sources' ? idOf([text([...source, 'id']) || text([...source, 'type']), ...path.slice(2)]) : idOf(path);
}

export function isMark(content) {
  return typeof content === 'string' && MARK.test(content.trim());
}

/** The mark that a field has or had: its `text`, what the amount `was`, and in which `unit`. */
export function earlier(path) {
  if (isMark(value(path))) {
    const [whole, was] = MARK.exec(text(path));
    filled.set(lastingId(path), {text: whole, was, unit: UNIT.exec(was.replace(/ in \d{4}$/, ''))?.[1] ?? ''});
  }
  return filled.get(lastingId(path));
}

function within(content, path) {
  if (Array.isArray(content)) {
    return content.flatMap((item, index) => within(item, [...path, index]));
  }
  if (isMapping(content)) {
    return Object.entries(content).flatMap(([key, inner]) => within(inner, [...path, key]));
  }
  return isMark(content) ? [path] : [];
}

/** The paths of the marks at and below a path. */
export function marksWithin(path) {
  return within(value(path), path);
}

/** Whether anything is answered at or below a value. An empty list is an answer, and a mark is none. */
export function isGiven(content) {
  if (Array.isArray(content)) {
    return content.length === 0 || content.some(isGiven);
  }
  return isMapping(content) ? Object.values(content).some(isGiven) : !isBlank(content) && !isMark(content);
}

function dismiss(paths) {
  change(() => paths.reverse().forEach((path) => {
    filled.delete(lastingId(path));
    clear(path);
  }));
}

/** What stands under a field that has or had a mark. */
export function markNote(path, title) {
  const mark = earlier(path);
  return mark && h('p.earlier', {id: `${idOf(path)}:earlier`, class: isMark(value(path)) && 'open'},
      isMark(value(path)) && h('strong', {}, 'Fill in. '), `It was ${unbroken(mark.was)}. `,
      isMark(value(path)) && quiet('Leave blank', title, () => dismiss([path])));
}

export function markCount(path) {
  const marks = marksWithin(path).length;
  return marks > 0 && badge('doubt', `${marks} to fill in`);
}

/** Dismisses all the marks of a part at once. */
export function dismissAll(path, title) {
  return marksWithin(path).length > 1 &&
      h('p.actions', {}, quiet('Leave all these blank', `in ${title}`, () => dismiss(marksWithin(path))));
}
