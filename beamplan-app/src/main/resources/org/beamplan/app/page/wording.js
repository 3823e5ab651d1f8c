/* global View */
// Messages are written for the command line. On the live page they name its controls.
(() => {
  'use strict';

  const REPLACEMENTS = [
    [/'beamplan plan --maximize range'|--maximize range/g, 'Find: the longest range'],
    [/'beamplan plan --maximize update-rate'/g, 'Find: the quickest update'],
    [/--maximize/g, 'Find'],
    [/give --frame, as in --frame 5s/g, 'fill in Revisit time beside its name'],
    [/^frame\b/g, 'Revisit time'],
    [/'beamplan plan'/g, 'the plan'],
    [/(^|\. )the plan/g, '$1The plan'],
  ];
  View.words = (text) => REPLACEMENTS.reduce((changed, [flag, control]) => changed.replace(flag, control), text);
})();
