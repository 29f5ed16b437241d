// Where in the survey a problem or a finding is put right.
import {sources} from './sources.js';
import {has} from './state.js';
import {fold, idOf} from './tree.js';

const BY_TOP_KEY = new Map([
  ['format', 'facility'], ['facility', 'facility'], ['year', 'facility'], ['operating-hours', 'facility'],
  ['revision', 'facility'], ['absent', 'survey'], ['outlets', 'disposal'], ['gases', 'method'],
  ['series', 'method'], ['shutdowns', 'facility'],
]);
const BY_SOURCE_KEY = new Map([
  ['id', 'survey'], ['type', 'survey'], ['to', 'disposal'], ['measures', 'disposal'], ['deduct', 'disposal'],
]);

const isAboutType = (item) => Boolean(item.type) && item.source === null;

export function stepOf(item) {
  const [top, index, key] = item.path.map(fold);
  if (isAboutType(item)) {
    return 'survey';
  }
  if (top !== 'sources') {
    return top === undefined ? 'facility' : BY_TOP_KEY.get(top) ?? 'review';
  }
  const source = sources()[Number(index)];
  if (!source?.type) {
    return 'survey';
  }
  if (key !== undefined) {
    return BY_SOURCE_KEY.get(key) ?? 'method';
  }
  return source.type.always || has([...source.path, 'to']) ? 'method' : 'disposal';
}

/** The element on the page that comes nearest to the item's place. */
export function elementOf(item) {
  const ids = item.path.map((step, index) => idOf(item.path.slice(0, index + 1))).reverse();
  const about = item.type ? [`type.${item.type}`] : [];
  return [...isAboutType(item) ? about : [], ...ids, ...about, 'step-title']
      .map((id) => document.getElementById(id)).find(Boolean);
}
