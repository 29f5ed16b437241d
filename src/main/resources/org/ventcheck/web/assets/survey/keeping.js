// Files that are kept beside the survey, in its folder.
import {Failure, post} from '../lib/api.js';
import {state, text, value} from './state.js';
import {fold, isMapping} from './tree.js';

const MEGABYTES = 40;

export const TABLES = '.csv,.tsv,.txt,.xlsx,.xlsm';

export function isTable(name) {
  return TABLES.split(',').some((extension) => name.toLowerCase().endsWith(extension));
}

/** Sends a file to be kept as an 'export' or a 'log'. The answer's `file` is its path from the survey. With the `mode` 'inspect' it is not kept. */
export function keepFile(kind, name, blob, mode = '') {
  if (blob.size > MEGABYTES * 1024 * 1024) {
    throw new Failure([{place: name, message: `the browser sends files of up to ${MEGABYTES} MB`,
      remedy: 'copy this one into the survey\'s folder yourself, and type its name under File'}]);
  }
  return post(`/ui/survey/${kind}?${new URLSearchParams({file: state.file, name: name.split('/').at(-1), mode})}`, blob);
}

export function isLink(content) {
  return isMapping(content) && Object.keys(content).some((key) => fold(key) === 'file');
}

/** The paths at which a value names a file. */
export function namedFiles(content, path = []) {
  if (typeof content !== 'object') {
    return fold(path.at(-1)) === 'file' ? [path] : [];
  }
  return Object.entries(content).flatMap(([key, inner]) => namedFiles(inner, [...path, Array.isArray(content) ? Number(key) : key]));
}

const normalizePath = (file) => file.replaceAll('\\', '/').replace(/^(\.\/)+/, '');

/** The last segment of a path, in lower case. */
export const getFileName = (file) => normalizePath(file).split('/').at(-1).toLowerCase();

/** The paths of all the draft's keys that name `file`. */
export function findReferences(file) {
  return namedFiles(value([])).filter((path) => normalizePath(text(path)) === normalizePath(file));
}

/** Whether a value names a file, at any depth. */
export function namesFiles(content) {
  return namedFiles(content).length > 0;
}
