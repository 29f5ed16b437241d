// The folder as a whole: the fleet view, or the report of every file.
import {draw, h} from '../lib/dom.js';
import {mirror} from '../lib/live.js';
import {count, failures} from '../lib/parts.js';
import {downloads, reportFrame} from '../lib/reports.js';
import {registerNotice} from '../lib/standing.js';
import {acceptDrops, pickers, store, told} from '../lib/uploads.js';

const VIEWS = [{id: 'fleet', title: 'Fleet view', href: '/check'}, {id: 'check', title: 'Report of each file', href: '/check?view=check'}];

const view = VIEWS.find(({id}) => id === new URLSearchParams(location.search).get('view')) ?? VIEWS[0];
const state = {data: null, busy: true, faults: [], errors: [], status: ''};
const act = mirror('/ui/folder', state, drawPage);

function take(files) {
  act(async () => {
    state.status = told(await store(await files));
  });
}

function sheet(data) {
  if (!data.files.some(({kind}) => kind === 'submission')) {
    return h('div.desk', {}, h('div.empty', {}, h('h2', {}, 'No facility files yet'),
        h('p', {}, 'Drop files or folders anywhere on this page. The fleet view ranks them and adds them up.')));
  }
  const replaced = data.files.filter((file) => file.state === 'replaced');
  const early = view.id === 'fleet' ? data.files.filter((file) => file.provisional).length : 0;
  const untaken = new Set(data.notTaken.map(({file}) => file)).size;
  return h('div.desk', {}, reportFrame(data[view.id]), h('div.tray', {},
      replaced.length > 0 && h('p.muted', {id: 'replaced'}, 'Left out, as a later revision replaces each: ',
          replaced.slice(0, 5).map(({file}) => file).join(', '), replaced.length > 5 ? ' and others.' : '.'),
      early > 0 && h('p.notice.doubt', {id: 'early'}, `The logs of ${count(early, 'file')} stop before the year ends. `,
          'This view judges every file at the end of its year, so it can show more errors than the file\'s own report.'),
      untaken > 0 && h('p', {}, h('a', {href: '/'}, `Not taken into the folder: ${count(untaken, 'file')}`)),
      downloads(data[view.id], state, act)));
}

function drawPage() {
  draw(document.getElementById('page'), [
    h('div', {id: 'desk', 'aria-busy': String(state.busy)},
        h('div.heading', {},
            h('div.toolbar', {}, h('h1', {}, 'Fleet'), h('nav.switch', {'aria-label': 'View'}, VIEWS.map((each) =>
              h('a.button', {id: `view.${each.id}`, href: each.href, 'aria-current': each === view && 'page'}, each.title)))),
            h('div.toolbar', {}, pickers(take))),
        h('p.status.afloat', {id: 'status', role: 'status'}, state.status),
        failures([...state.faults, ...state.errors]),
        state.data && [registerNotice(state.data.registerProblems), sheet(state.data)]),
  ]);
}

acceptDrops(take);
