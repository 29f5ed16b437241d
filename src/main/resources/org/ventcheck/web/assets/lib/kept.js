// Work in progress, kept in the browser so that a reload loses nothing.
import {parse} from './api.js';

const MESSAGE = 'ventcheck.message';

let atRisk = false;
let hasUnsaved = () => false;

/** Makes leaving the page ask first while a test holds. */
export function guardLeaving(test) {
  hasUnsaved = test;
}

window.addEventListener('beforeunload', (event) => {
  // A name takes effect when its field is left.
  document.activeElement?.blur();
  if (atRisk || hasUnsaved()) {
    event.preventDefault();
  }
});

export function recall(key) {
  try {
    return parse(window.localStorage.getItem(key));
  } catch (error) {
    return null;
  }
}

/** Keeps a value, and tells whether the browser had room. If not, leaving the page asks first. */
export function keep(key, value) {
  try {
    window.localStorage.setItem(key, JSON.stringify(value));
    atRisk = false;
  } catch (error) {
    atRisk = true;
  }
  return !atRisk;
}

export function forget(key) {
  window.localStorage.removeItem(key);
  atRisk = false;
}

/** Goes to another page, with a message for it to show. */
export function leaveFor(address, message) {
  window.sessionStorage.setItem(MESSAGE, message);
  location.assign(address);
}

/** The message that the last page left, once. */
export function takeMessage() {
  const message = window.sessionStorage.getItem(MESSAGE) ?? '';
  window.sessionStorage.removeItem(MESSAGE);
  return message;
}

/** Calls back when another tab changes the value, so that neither overwrites the other's work. */
export function follow(key, changed) {
  window.addEventListener('storage', (event) => {
    if (event.key === key && event.newValue !== null) {
      changed(parse(event.newValue));
    }
  });
}

export const NOT_KEPT = {message: 'the browser has no room to keep this work', remedy: 'save it before you leave the page'};
