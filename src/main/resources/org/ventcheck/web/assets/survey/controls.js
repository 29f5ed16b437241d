// Labelled inputs that are bound to a path of the draft, with what the check says of that path beneath them.
import {h, reveal} from '../lib/dom.js';
import {badge, options, quiet, unbroken} from '../lib/parts.js';
import {earlier, isMark, markNote} from './marks.js';
import {asTyped, guarded, isAboutTwoReadings, isAmbiguousNumber, whichIsMeant} from './numbers.js';
import {lookUp, sources} from './sources.js';
import {change, clear, put, refresh, state, text, value} from './state.js';
import {asText, idOf, isBlank, items, keyOf, keys, match} from './tree.js';
import {findingWords, problemWords} from './words.js';

const BARE_NUMBER = /^[-+]?[\d.,][\d\s.,'’]*(e[-+]?\d+)?(?=\s*($|±|\+\/-))/i;

export function problemsAt(path) {
  return state.problems.filter((problem) => idOf(problem.path) === idOf(path));
}

export function hasProblemWithin(path) {
  return state.problems.some((problem) => `${idOf(problem.path)}.`.startsWith(`${idOf(path)}.`));
}

export function notes(path) {
  const choose = (meant) => {
    change(() => put(path, meant));
    focusOn(path);
  };
  const isAmbiguous = state.problems.length === 0 &&
      state.result?.findings.some((finding) => isAmbiguousNumber(finding) && idOf(finding.path) === idOf(path));
  const question = isAmbiguous && whichIsMeant(text(path), choose);
  return h('div.problems', {id: `${idOf(path)}:notes`, key: `${keyOf(path)}:notes`}, question, problemsAt(path).map((problem) => {
    const {message, remedy} = problemWords(problem);
    return (isAboutTwoReadings(problem) && whichIsMeant(text(path), choose)) || h('p', {}, message, ' ', remedy);
  }));
}

/** The draft's findings, and those that its file has among the folder's others. */
export function allFindings() {
  const across = (state.standing?.across ?? []).map((finding) =>
    ({...finding, path: sources().find(({id}) => id === finding.source)?.path ?? []}));
  return [...state.result?.findings ?? [], ...across];
}

/** The findings that pass a test, unless they are of an earlier draft. A marked field speaks for itself. */
export function findings(test) {
  const found = state.problems.length > 0 ? [] : allFindings().filter((finding) => test(finding) && !isMark(value(finding.path)));
  return found.map((finding) => {
    const {message, remedy} = findingWords(finding);
    return h('p.notice.finding', {class: finding.severity},
        badge(finding.severity, finding.severity), ' ', unbroken(message), ' ', h('span.muted', {}, remedy));
  });
}

export function focusOn(path) {
  const element = document.getElementById(idOf(path));
  if (element) {
    reveal(element);
    document.activeElement.select?.();
  }
}

function bound(path) {
  const id = idOf(path);
  return {id, key: 'control', 'aria-describedby': `${id}:hint ${id}:notes${earlier(path) ? ` ${id}:earlier` : ''}`,
    'aria-invalid': problemsAt(path).length > 0 && 'true'};
}

function framed(path, title, control, how) {
  const hint = h('small', {id: `${idOf(path)}:hint`, key: 'hint'}, how.hint);
  const label = h('label', {for: idOf(path)}, title, how.optional && h('small', {}, ' (optional)'));
  return h('div.field', {key: how.key ?? keyOf(path), class: [how.wide && 'wide', isMark(value(path)) && 'marked'].filter(Boolean).join(' ')},
      label, h('div.below', {}, control, hint, markNote(path, title), notes(path), how.below));
}

function store(path, typed, how) {
  if (!isBlank(typed) || how.keepBlank) {
    put(path, typed);
  } else if (earlier(path)) {
    put(path, earlier(path).text);
  } else if (how.keepParent) {
    put(path, undefined);
  } else {
    clear(path);
  }
}

/**
 * A text field. A bare number gets `how.unit`, or the unit of the year before, which then shows in the field. With
 * `how.isList`, semicolons separate the items of a list.
 */
export function input(path, title, how = {}) {
  const unit = how.unit && (earlier(path)?.unit || how.unit);
  const oninput = (event) => {
    const typed = event.target.value;
    const whole = unit ? guarded(typed.trim().replace(BARE_NUMBER, (number) => `${number.trim()} ${unit}`)) : typed;
    const parts = how.isList ? typed.split(';').map((part) => part.trim()).filter(Boolean) : [];
    change(() => store(path, parts.length > 1 ? parts : parts[0] ?? whole, how), idOf(path));
  };
  const stored = how.isList ? items(value(path)).map(asText).join('; ') : asText(value(path));
  const shown = isMark(value(path)) ? '' : how.shown ?? asTyped(stored);
  const lines = shown.includes('\n');
  const control = h(lines ? 'textarea' : 'input', {
    ...bound(path), type: !lines && 'text', value: shown, disabled: how.disabled,
    autocomplete: 'off', spellcheck: 'false', oninput, onblur: () => setTimeout(refresh, 0),
  });
  return framed(path, title, control, {hint: unit && `${unit}, or type another unit`, ...how});
}

/** A choice among terms. A value that is none of them stays on offer, so that showing it does not change it. */
export function select(path, title, terms, how = {}) {
  const typed = isMark(value(path)) ? '' : how.shown ?? text(path);
  const chosen = lookUp(terms, typed)?.id ?? typed;
  const stray = chosen !== '' && !lookUp(terms, chosen) ? [{id: chosen, title: chosen}] : [];
  const onchange = (event) => change(() => (how.choose ?? ((id) => store(path, id, how)))(event.target.value));
  const control = h('select', {...bound(path), value: chosen, disabled: how.disabled, onchange},
      options([{id: '', title: how.none ?? 'Choose…'}, ...terms, ...stray]));
  return framed(path, title, control, how);
}

/** A name that others refer to. It takes effect when the field is left, and only if it is free. */
export function nameInput(path, title, name, taken, rename) {
  const onchange = (event) => {
    const typed = event.target.value.trim();
    if (typed === '' || match(typed, taken.filter((other) => other !== name)) !== undefined) {
      state.status = `The name '${name}' stays, as ${typed === '' ? 'a name is needed' : `'${typed}' is taken`}.`;
      refresh();
    } else {
      change(() => rename(typed));
    }
  };
  const control = h('input', {...bound(path), type: 'text', value: name, autocomplete: 'off', onchange});
  return framed(path, title, control, {});
}

/** The keys of a mapping that no question asks for. They stay in the file until the user removes them. */
export function leftovers(path, known) {
  return keys(value(path)).filter((key) => match(key, known) === undefined).map((key) => {
    const at = [...path, key];
    return h('div.wide.leftover', {id: idOf(at), key: keyOf(at)},
        h('p', {}, 'Also in the file: ', h('code', {}, `${key}: ${asText(value(at)).replace(/^(.{200}).+/s, '$1…')}`), ' ',
            quiet('Remove', key, () => change(() => clear(at)))),
        notes(at));
  });
}
