-- Attaches each pgcl buffer to one shared language server.
-- vim.g.pgcl_command and vim.g.pgcl_settings change how it is started.
vim.bo.commentstring = "// %s"
vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"

local config = {
  name = "pgcl",
  cmd = vim.g.pgcl_command or { "pgcl", "lsp" },
  init_options = vim.g.pgcl_settings,
}

if vim.lsp.start then
  vim.lsp.start(config, {
    reuse_client = function(client)
      return client.name == config.name
    end,
  })
else -- Neovim 0.7
  if not (vim.g.pgcl_client and vim.lsp.get_client_by_id(vim.g.pgcl_client)) then
    vim.g.pgcl_client = vim.lsp.start_client(config)
  end
  if vim.g.pgcl_client then
    vim.lsp.buf_attach_client(0, vim.g.pgcl_client)
  end
end
