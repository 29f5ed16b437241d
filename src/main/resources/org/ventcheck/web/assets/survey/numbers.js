// A number such as 410.000 is 410 to some and 410 000 to others, so the form asks. Until it has the answer, the file has
// 410,000, which every reader of Ventcheck refuses for the same reason.
import {h} from '../lib/dom.js';
import {button} from '../lib/parts.js';

const EITHER = /^(\s*[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|e[-+]?\d)(.*)$/is;

const typedAs = new Map();

/** What the file gets for an amount that was typed. */
export function guarded(typed) {
  const parts = EITHER.exec(typed);
  if (parts?.[2] !== '.' || parts[4].trim().startsWith('%')) {
    typedAs.delete(typed);
    return typed;
  }
  const stored = `${parts[1]},${parts[3]}${parts[4]}`;
  typedAs.set(stored, typed);
  return stored;
}

export function asTyped(stored) {
  return typedAs.get(stored) ?? stored;
}

export function isAboutTwoReadings(problem) {
  return problem.message.includes('thousands or decimals');
}

/** Whether a finding is about a number such as 410.000 that was pasted, or was in the file already. */
export function isAmbiguousNumber(finding) {
  return finding.id === 'data.ambiguous-number';
}

/** The question, with a button for each reading. `choose` gets the text that can be read in one way only. */
export function whichIsMeant(stored, choose) {
  const parts = EITHER.exec(stored);
  if (!parts) {
    return null;
  }
  const [, whole, , digits, rest] = parts;
  const short = `${whole}.${digits}`.replace(/\.?0+$/, '');
  const readings = [`${whole} ${digits}${rest}`, `${short}${/\.\d{3}$/.test(short) ? '0' : ''}${rest}`];
  return h('div.which', {},
      h('p', {}, `Which do you mean by ${asTyped(stored).trim()}?`),
      readings.map((reading) => button(reading.trim(), () => choose(reading.trim()))));
}
