import { defineCommand } from '../command.ts';
import { loadConfig } from '../config.ts';

export const lsp = defineCommand({
  usage: 'lsp --stdio [options]',
  summary: 'Run the language server, for an editor.',
  options: { stdio: { type: 'boolean' }, clientProcessId: { type: 'string' } },
  optionHelp: `
  --stdio          talk over standard input and output, which is the only way`,

  async run({ values }) {
    const { LanguageServer } = await import('../../tools/lsp/server.ts');
    let loads = 0;
    new LanguageServer({
      configFile: values.config,
      loadConfig: (file) => loadConfig(file, ++loads),
    }).listen();
    // The server ends the process, when the editor asks it to or leaves.
    return new Promise<never>(() => {});
  },
});
