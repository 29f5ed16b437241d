// The casebook. The server draws each view; this sends its forms, and keeps what is typed when a view is drawn again.
import {Failure, download, errorsOf, get, post, postForFile} from '../lib/api.js';
import {draw, h} from '../lib/dom.js';
import {button, failures, labelled} from '../lib/parts.js';
import {acceptDrops, asUpload, chosen} from '../lib/uploads.js';

const NAME = 'ventcheck.officer';
const MOST_BYTES = 30 * 1024 * 1024;
/** An outcome with more lines than this is folded. */
const FEW_LINES = 6;

const page = document.getElementById('page');
page.replaceChildren(...['signature', 'outcome', 'desk'].map((id) => Object.assign(document.createElement('div'), {id})));
const [signature, outcome, desk] = page.children;
outcome.className = 'afloat';

let seen = 0;
let queue = Promise.resolve();
let working = 0;

function folded(lines, summary) {
  const list = h('ul', {}, lines.map((line) => h('li', {}, line)));
  return lines.length > FEW_LINES ? h('details', {}, h('summary', {}, summary), list) : lines.length > 0 && list;
}

function tell({message = '', lines = [], remarks = [], errors = []}) {
  draw(outcome, [
    h('div', {role: 'status', id: 'status'}, message && h('div.notice.neutral', {}, h('p', {}, h('b', {}, message)),
        folded(lines, `Show all ${lines.length}`), folded(remarks, `Show ${remarks.length} remarks`))),
    failures(errors),
    (message || errors.length > 0) && button('Hide', () => tell({}), {class: 'quiet'}),
  ]);
}

function drawSignature(view) {
  const remember = (event) => window.localStorage.setItem(NAME, event.target.value);
  draw(signature, [
    labelled('by', 'Your name', h('input', {id: 'by', autocomplete: 'name', oninput: remember})),
    labelled('on', 'Date of what you enter', h('input', {id: 'on', type: 'date'})),
  ]);
  document.getElementById('by').value = window.localStorage.getItem(NAME) ?? view.login;
}

/** What has been typed, ticked or opened, less the fields of a form that has done its work. */
function typing(done) {
  const fields = [...desk.querySelectorAll('input[id], select[id], textarea[id], details[id]')];
  return fields.filter((field) => !done?.contains(field) || field.matches('[data-keep]'));
}

function restore(old) {
  const field = document.getElementById(old.id);
  if (field && old.type === 'file') {
    field.files = old.files;
  } else if (field && old.value !== old.defaultValue && old.matches('input, select, textarea')) {
    field.value = old.value;
  } else if (field) {
    Object.assign(field, old.matches('details') ? {open: old.open} : {checked: old.checked});
  }
}

async function show(done = null) {
  const view = await get(`/ui/book/view${location.search}`);
  const kept = typing(done);
  const focused = document.activeElement?.id;
  // The server's templates escape all that users have written.
  desk.innerHTML = view.html;
  kept.forEach(restore);
  document.getElementById(focused)?.focus({preventScroll: true});
  seen = view.seen;
  document.title = `${document.getElementById('title').textContent} · Ventcheck`;
  if (!signature.hasChildNodes()) {
    drawSignature(view);
    document.getElementById(location.hash.slice(1))?.scrollIntoView({block: 'center'});
  }
  // A date that has not been typed follows its default, also on a page that is left open overnight.
  document.getElementById('on').defaultValue = view.today;
}

/** Does a piece of work after any that is under way. A refusal may be due to a change elsewhere, which is then shown. */
function attempt(work) {
  working++;
  desk.setAttribute('aria-busy', 'true');
  queue = queue.then(work).catch(async (thrown) => {
    tell({errors: errorsOf(thrown)});
    await show().catch(lost);
  }).finally(() => desk.setAttribute('aria-busy', String(--working > 0)));
}

function lost() {
  if (!desk.hasChildNodes()) {
    draw(desk, [h('h1', {}, 'Casebook'), h('p', {}, h('a', {href: '/casebook'}, 'Go to the board'))]);
  }
}

function request(fields, files) {
  const on = document.getElementById('on');
  const signed = {by: [document.getElementById('by')?.value ?? ''], on: on?.value === on?.defaultValue ? [] : [on.value]};
  return {fields: {...fields, ...signed, seen: [String(seen)]}, files};
}

async function act(name, body, form) {
  const answer = await post(`/ui/book/${name}`, body);
  tell(answer);
  await show(form).catch((thrown) => {
    // What the view was about may be the very thing that was withdrawn.
    if (thrown.status !== 404) {
      throw thrown;
    }
    history.replaceState(null, '', '/casebook');
    return show();
  });
}

/** One drop is one delivery, so that its revisions and duplicates are seen together. */
function receive(name, coming) {
  attempt(async () => {
    const named = await coming;
    if (named.reduce((sum, {blob}) => sum + (blob?.size ?? 0), 0) > MOST_BYTES) {
      throw new Failure([{message: 'these files are more than 30 MB together, so none was received',
        remedy: 'drop fewer at a time'}]);
    }
    const files = await Promise.all(named.map((file) => asUpload(file.name, file.blob)));
    await act(name, request({}, files), null);
  });
}

desk.addEventListener('submit', (event) => {
  event.preventDefault();
  if (working > 0) {
    return;
  }
  const form = event.target;
  const data = new FormData(form, event.submitter);
  const fields = Object.fromEntries([...data.keys()].map((key) => [key, data.getAll(key)]));
  const file = event.submitter?.dataset.download ?? form.dataset.download;
  attempt(async () => {
    if (!file) {
      await act(form.dataset.act, request(fields, []), form);
      return;
    }
    const template = file === 'letter' && document.getElementById('template').files[0];
    const made = await postForFile(`/ui/book/${file}`, request(fields, template ? [await asUpload(template.name, template)] : []));
    download(made.name, made);
    tell({message: `${made.name} is downloaded.`});
  });
});

// The second click of a double click may land on a button that the first has drawn.
desk.addEventListener('click', (event) => {
  const pressed = event.target.closest('button');
  if (pressed && event.detail > 1) {
    event.preventDefault();
  } else if (pressed?.matches('[data-choose-all]')) {
    const boxes = [...pressed.closest('section').querySelectorAll('[name=key]')];
    const all = boxes.every((box) => box.checked);
    boxes.forEach((box) => Object.assign(box, {checked: !all}));
  }
});

desk.addEventListener('change', ({target}) => {
  if (target.dataset.receive && target.files.length > 0) {
    receive(target.dataset.receive, chosen([...target.files]));
    target.value = '';
  }
});

// The browser may bring a page back from its history just as it was left.
window.addEventListener('pageshow', (event) => event.persisted && attempt(show));

acceptDrops((coming) => receive('receive', coming));
tell({});
attempt(() => show());
