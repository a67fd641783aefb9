import js from '@eslint/js';

export default [js.configs.recommended, {
  languageOptions: {sourceType: 'script'},
  rules: {
    // The scripts share one scope, and the type checker knows its names.
    'no-undef': 'off',
    'no-unused-vars': ['error', {vars: 'local'}],
    'curly': 'error',
    'eqeqeq': 'error',
    'no-var': 'error',
    'prefer-const': 'error',
    'semi': 'error',
  },
}];
