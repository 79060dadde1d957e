/** The language server in a real editor, set up with the lines that the manual gives. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { command } from '../cli/support.ts';
import { projectWith } from '../lsp/client.ts';
import { SHOP } from '../lsp/shop.ts';

const manual = readFileSync(new URL('../../docs/editors.md', import.meta.url), 'utf8');

const SESSION = `
vim.cmd('edit views/show.html')
vim.api.nvim_buf_set_lines(0, 0, -1, false, { '{{define "content"}}', '😀 {{.order.rsh}}', '{{end}}' })
local function faults() return vim.diagnostic.get(0) end
local function ask(method, params)
  return select(2, next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 60000))).result
end
vim.wait(120000, function() return #faults() > 0 end)
local fault = faults()[1]
vim.api.nvim_win_set_cursor(0, { fault.lnum + 1, fault.col })
local here = vim.lsp.util.make_position_params()
local seen = { message = fault.message, word = vim.fn.expand('<cword>'), labels = {} }
for _, item in ipairs(ask('completion', here)) do table.insert(seen.labels, item.label) end

local range = vim.lsp.util.make_range_params()
range.context = { diagnostics = {} }
vim.lsp.util.apply_workspace_edit(ask('codeAction', range)[1].edit, 'utf-16')
seen.cleared = vim.wait(60000, function() return #faults() == 0 end)
seen.hover = ask('hover', here).contents.value
vim.cmd('write')
vim.lsp.util.jump_to_location(ask('definition', here)[1], 'utf-16')
seen.declaration = vim.api.nvim_get_current_line()
io.stdout:write(vim.json.encode(seen))
`;

test('Neovim shows a fault, completes, fixes, hovers and jumps', (t) => {
  const root = projectWith({
    ...SHOP,
    'views/show.html': '{{define "content"}}\r\n{{end}}\r\n',
    'init.lua': /```lua\n([^]*?)```/.exec(manual)[1],
    'session.lua': SESSION,
    'node_modules/.bin/gopherview': `#!/bin/sh\nexec '${process.execPath}' '${command}' "$@"\n`,
  });
  t.after(() => rmSync(root, { recursive: true, force: true }));
  chmodSync(join(root, 'node_modules/.bin/gopherview'), 0o755);

  const args = [
    '--headless',
    '-n',
    '-i',
    'NONE',
    '-u',
    'init.lua',
    '-c',
    'luafile session.lua',
    '-c',
    'qall!',
  ];
  const env = {
    ...process.env,
    XDG_CACHE_HOME: join(root, '.cache'),
    XDG_STATE_HOME: join(root, '.state'),
  };
  const { stdout, stderr, error } = spawnSync('nvim', args, {
    cwd: root,
    env,
    encoding: 'utf8',
    timeout: 240_000,
  });
  assert.ifError(error);
  assert.ok(stdout, stderr);
  const seen = JSON.parse(stdout);
  assert.match(seen.message, /^Order has no field "rsh"/);
  assert.equal(seen.word, 'rsh');
  assert.deepEqual(seen.labels.sort(), ['customer', 'id', 'note', 'placed', 'rush', 'status']);
  assert.equal(seen.cleared, true);
  assert.match(seen.hover, /\.order\.rush: boolean/);
  assert.equal(seen.declaration, '  rush: boolean;');
  assert.equal(
    readFileSync(join(root, 'views/show.html'), 'utf8'),
    '{{define "content"}}\r\n😀 {{.order.rush}}\r\n{{end}}\r\n',
  );
});
