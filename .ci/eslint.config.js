const js = require('@eslint/js');
const globals = require('globals');

module.exports = [
  js.configs.recommended,
  // The pages' scripts are inlined one after another, and share their top-level names.
  { files: ['beamplan-app/**/*.js'], languageOptions: { sourceType: 'script', globals: globals.browser } },
  { files: ['.ci/*.js'], languageOptions: { sourceType: 'commonjs' } },
];
