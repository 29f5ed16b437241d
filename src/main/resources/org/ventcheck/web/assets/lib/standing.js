// How a file stands in the folder, in the same words on every page.
import {h} from './dom.js';
import {badge, count, sentence} from './parts.js';
import {fileAddress} from './reports.js';

/** The class and the words of a verdict. A warning fails no file, but a file that has one must not look clean. */
export function shown(verdict, warnings) {
  if (verdict === 'conforms' && warnings > 0) {
    return {state: 'questioned', words: 'conforms, questions open'};
  }
  return {state: ['replaced', 'not-applicable'].includes(verdict) ? 'waived' : verdict, words: verdict.replaceAll('-', ' ')};
}

/** Qualifies the method's verdict on a file that conforms. */
export const UNCHECKED_APPROVALS = 'subject to approvals that were not checked';

/** A file's verdict, or one for each pack where several judge it. */
export function verdictBadges(file) {
  const all = file.verdicts ?? [{verdict: file.state}];
  return all.map(({pack, verdict, warnings}, index) => {
    const {state, words} = shown(verdict, warnings);
    const isQualified = index === 0 && verdict === 'conforms' && !file.approvalsChecked;
    return [
      h('span.judged', {}, badge(state, words), all.length > 1 && [' ', h('code', {}, pack)], ' '),
      isQualified && h('small', {}, `${UNCHECKED_APPROVALS} `),
    ];
  });
}

export function tally(errors, warnings) {
  return [errors > 0 && count(errors, 'error'), warnings > 0 && count(warnings, 'warning')].filter(Boolean).join(', ');
}

export function problemLine(problem) {
  return [h('code', {}, problem.place), ' ', sentence(problem.message), ' ', sentence(problem.remedy)];
}

/** Says so if a file is in no figure of the fleet. */
export function leftOutNotice(file) {
  if (file.state === 'replaced') {
    return h('p.notice.doubt', {id: 'left-out'}, h('strong', {}, 'This file is replaced'), ' by a later revision, ',
        h('a', {href: fileAddress(file.by)}, file.by), '. It is in no total, and its findings do not count.');
  }
  return file.counted === false && h('p.notice.doubt', {id: 'left-out'}, h('strong', {}, 'This file is not counted.'),
      ' Another file for this facility and year has the same revision, or is from another operator.',
      ' The finding on this file says which, and what to do.');
}

export function registerNotice(problems) {
  return problems.length > 0 && h('div.notice.bad', {id: 'register-faults'},
      h('p', {}, h('strong', {}, 'The register has faults, so no approval or waiver is applied.')),
      problems.map((problem) => h('p', {}, problemLine(problem))));
}

/** A moment as the user's clock showed it. */
export function when(moment) {
  return new Date(moment).toLocaleString('sv-SE');
}
