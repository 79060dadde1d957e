import { defineCommand, SUCCEEDED, UsageError } from '../command.ts';
import { readData } from '../data.ts';
import { openProject } from '../project.ts';

export const render = defineCommand({
  usage: 'render PAGE[#FRAGMENT] [options]',
  summary: 'Print one page.',
  options: {
    root: { type: 'string', multiple: true },
    data: { type: 'string' },
    layout: { type: 'string' },
    'no-layout': { type: 'boolean' },
  },
  optionHelp: `
  --root FOLDER    the templates; may be repeated (default: the config's root, or views)
  --data FILE      the page's data, as JSON; - reads standard input
  --layout NAME    render it in this layout
  --no-layout      render it in none`,

  async run({ positionals, values }) {
    const [name, ...more] = positionals;
    if (name === undefined || more.length > 0) throw new UsageError('name one page to render');
    if (values['no-layout'] && values.layout !== undefined) {
      throw new UsageError('--layout and --no-layout contradict each other');
    }
    // With the cache off, only this page's files are read, and a refused value is warned of.
    const { engine, options } = await openProject(values.root ?? [], values.config, {
      cache: false,
    });
    const data =
      values.data === undefined ? undefined : await readData(values.data, options.encoding);
    const layout = values['no-layout'] ? false : values.layout;
    process.stdout.write(await engine.renderAsync(name, data, { layout }));
    return SUCCEEDED;
  },
});
