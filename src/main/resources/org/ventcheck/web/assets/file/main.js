// One file of the folder: its report with the working, and its earlier versions.
import {post, saveFrom} from '../lib/api.js';
import {draw, h} from '../lib/dom.js';
import {leaveFor} from '../lib/kept.js';
import {mirror} from '../lib/live.js';
import {button, failures, quiet} from '../lib/parts.js';
import {downloads, reportFrame, surveyAddress} from '../lib/reports.js';
import {leftOutNotice, problemLine, registerNotice, verdictBadges, when} from '../lib/standing.js';
import {acceptDrops, store, told} from '../lib/uploads.js';

const asked = new URLSearchParams(location.search);
const name = asked.get('name') ?? '';
const query = `name=${encodeURIComponent(name)}`;
const state = {data: null, busy: true, faults: [], errors: [], status: ''};
const act = mirror(`/ui/folder/file?${query}`, state, drawPage);

const doing = (work) => () => act(async () => {
  state.status = await work();
});

const download = (version) => doing(async () =>
  `${await saveFrom(`/ui/folder/content?${query}&version=${encodeURIComponent(version)}`)} is in your downloads.`);

function versions(list) {
  const bringBack = (version) => doing(async () => {
    await post('/ui/folder/restore', {name, version: version.id});
    return `The version of ${when(version.saved)} is back.`;
  });
  return [
    h('h2', {}, 'Versions'),
    list.length === 0 ? h('p.muted', {}, 'When the file changes, its earlier versions are listed here.') :
      h('ol.files.versions', {id: 'versions'}, list.map((version) => h('li', {key: version.id},
          h('span', {}, when(version.saved)),
          version.current ? h('span.muted', {}, 'as it is now') : h('span', {},
              quiet('Bring back', `the version of ${when(version.saved)}`, bringBack(version)), ' ',
              quiet('Download', `the version of ${when(version.saved)}`, download(version.id)))))),
  ];
}

function toolbar(file) {
  const nextYear = () => act(async () => {
    const next = await post('/ui/survey/next', {file: name});
    leaveFor(surveyAddress(next.file), next.existed ? 'The folder had a survey for next year already. This is it.' : '');
  });
  return file.state !== 'removed' && h('div.toolbar', {},
      file.report && h('a.button.primary', {id: 'survey', href: surveyAddress(name)}, 'Open the survey'),
      file.report && button('Next year', nextYear, {id: 'next-year', disabled: file.state === 'unreadable'}),
      button('Download the file', download(''), {id: 'download-file'}));
}

function sheet(file) {
  if (file.report) {
    return reportFrame(file.report);
  }
  return h('div', {}, file.state === 'removed' ?
      h('p.notice.doubt', {id: 'gone'}, 'This file is not in the folder.', file.versions.length > 0 && ' You can bring back one of its versions.') :
      [h('p', {}, file.kind === 'register' ? 'This is a register of approvals and waivers.' : 'This is not a facility file.'),
        file.problems.map((problem) => h('p', {}, problemLine(problem)))]);
}

function drawPage() {
  const file = state.data;
  const title = file?.title ? `${file.title}, ${file.year || 'year not known'}` : name;
  document.title = `${title} · Ventcheck`;
  draw(document.getElementById('page'), [
    h('div', {id: 'desk', 'aria-busy': String(state.busy)},
        h('div.heading', {},
            h('div.toolbar', {},
                asked.get('from') === 'queue' && h('a.button', {id: 'back', href: '/check'}, 'Back to the queue'),
                h('h1', {}, title),
                file?.report && h('span', {id: 'verdict'}, verdictBadges(file)),
                file?.title && h('code.muted', {}, name)),
            file && toolbar(file)),
        h('p.status.afloat', {id: 'status', role: 'status'}, state.status),
        failures([...state.faults, ...state.errors]),
        file && [
          registerNotice(file.registerProblems),
          leftOutNotice(file),
          h('div.desk', {}, sheet(file), h('div.tray', {}, file.report && downloads(file.report, state, act), versions(file.versions))),
        ]),
  ]);
}

acceptDrops((files) => doing(async () => told(await store(await files)))());
