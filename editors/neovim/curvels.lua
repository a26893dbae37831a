-- Starts curvels for .curve files. Copy this file to ~/.config/nvim/plugin/.

local client

local function attach(buffer)
  local config = {
    name = "curvels",
    cmd = { "curvels", "serve" },
    init_options = vim.g.curvels,
    settings = { curvels = vim.g.curvels },
  }
  if vim.lsp.start then
    vim.lsp.start(config, { bufnr = buffer })
    return
  end
  -- Neovim 0.7 has no vim.lsp.start.
  if not client or vim.lsp.client_is_stopped(client) then
    client = vim.lsp.start_client(config)
  end
  if client then
    vim.lsp.buf_attach_client(buffer, client)
  end
end

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  group = vim.api.nvim_create_augroup("curvels", {}),
  pattern = "*.curve",
  callback = function(event)
    vim.bo[event.buf].filetype = "curve"
    vim.bo[event.buf].commentstring = "# %s"
    attach(event.buf)
  end,
})
