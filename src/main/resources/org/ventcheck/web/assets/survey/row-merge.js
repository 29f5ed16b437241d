// Compares pasted rows with those that a list has.
import {asText, fold, isMapping, valueAt} from './tree.js';

/** Where the catalogue gives a list no key, the first of these that a row has identifies it. */
const FALLBACK_KEYS = [['id'], ['start'], ['from'], ['date']];

const serialize = (row) => JSON.stringify(isMapping(row) ? Object.keys(row).sort().map((key) => [key, row[key]]) : row);

/** Makes the spellings of one name, date or time equal, as 4.6.2025 08:00 and 2025-06-04T08:00:00. */
function normalizeCell(cell) {
  return fold(asText(cell).trim()
      .replace(/^(\d\d?)\.(\d\d?)\.(\d{4})/, (whole, day, month, year) => `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`)
      .replace(/^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?::00)?/, '$1 $2'));
}

/** The row's key as one text, or null if it has none. */
function getRowKey(row, keyFields) {
  const getCells = (fields) => fields.map((field) => normalizeCell(valueAt(row, [field])));
  const fields = (keyFields.length > 0 ? [keyFields] : FALLBACK_KEYS).find((each) => !getCells(each).includes(''));
  return fields ? JSON.stringify([fields, getCells(fields)]) : null;
}

/**
 * Gives the pasted rows that the list lacks as `fresh`. `correctedCount` of them have the key of an existing row that
 * was not pasted; `merged` is the list with those in place of the existing ones, and the others appended.
 * `isNewVersion` is true if the paste repeats some rows of the list, omits others, and has new ones.
 */
export function mergeRows(existing, pasted, keyFields) {
  const existingTexts = new Set(existing.map(serialize));
  const pastedTexts = new Set(pasted.map(serialize));
  const fresh = pasted.filter((row) => !existingTexts.has(serialize(row)));
  const indexByKey = new Map(existing.flatMap((row, index) => pastedTexts.has(serialize(row)) ? [] : [[getRowKey(row, keyFields), index]]));
  const omitsRows = indexByKey.size > 0;
  indexByKey.delete(null);
  const merged = [...existing];
  for (const row of fresh) {
    const key = getRowKey(row, keyFields);
    merged[indexByKey.get(key) ?? merged.length] = row;
    indexByKey.delete(key);
  }
  return {
    fresh,
    merged,
    correctedCount: existing.length + fresh.length - merged.length,
    isNewVersion: omitsRows && fresh.length > 0 && fresh.length < pasted.length,
  };
}
