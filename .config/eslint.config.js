import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import html from 'eslint-plugin-html';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  // The framework examples have a configuration of their own, beside the parsers that it needs.
  {
    ignores: [
      '**/dist/',
      '**/.cache/',
      '**/.next/',
      '**/.nuxt/',
      '**/.output/',
      '**/.svelte-kit/',
      'demo/frameworks/',
      'test/integration/hosts/django/',
    ],
  },
  { files: ['**/*.html'], plugins: { html } },
  js.configs.recommended,
  // Tests hand functions to a page, so one file holds both Node's and the browser's names.
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['test/**'],
    // The last three come from test/support/pages/page-helpers.js.
    languageOptions: { globals: { ...globals.mocha, $: false, isShown: false, seen: false } },
  },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['**/*.ts', '**/*.tsx'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: [
      'src/core/**',
      'src/motion/**',
      'src/throttle/**',
      'src/page/**',
      'src/check/**',
      'src/adapters/**',
    ],
    ignores: ['src/adapters/react/**', 'src/adapters/autoloaded-timer.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: ['lit', '@lit/*', '**/controller/*', '**/gate/*', '**/video/*', '**/timer/*'] },
      ],
    },
  },
  // Only the entry joins the two, so that a timer can be had without the code of `poll`.
  {
    files: ['src/timer/**'],
    ignores: ['src/timer/index.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['**/poll/**'] }] },
  },
);
