import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['**/dist/', 'examples/*/data/', 'bench/generated/']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['src/**/*.ts', 'editors/vscode/src/**/*.ts', 'examples/fastify/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  // Fastify tells a hook or plugin that takes no callback by the promise that it returns.
  { files: ['examples/fastify/src/**'], rules: { '@typescript-eslint/require-await': 'off' } },
  {
    files: ['test/browser/**', 'examples/*/public/**', 'examples/*/test/**'],
    languageOptions: { globals: globals.browser },
  },
  // Escaping is largely about control characters.
  { rules: { 'no-control-regex': 'off' } },
);
