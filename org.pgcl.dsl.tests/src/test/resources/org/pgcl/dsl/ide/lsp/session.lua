-- Uses the server as a user of Neovim would, in a buffer that is never saved. Prints each step done.
local function await(what, condition)
  assert(vim.wait(120000, condition, 20), "waited in vain for " .. what)
end

local function text(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer or 0, 0, -1, false), "\n")
end

local function await_marker(code, message)
  local found
  await(code, function()
    for _, marker in ipairs(vim.diagnostic.get(0)) do
      local data = marker.user_data and marker.user_data.lsp or {}
      if (marker.code or data.code) == code and marker.message:find(message or "", 1, true) then
        found = marker
      end
    end
    return found ~= nil
  end)
  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  return found
end

local function quick_fix(title)
  local isPicked = false
  vim.ui.select = function(items, options, pick)
    for _, item in ipairs(items) do
      if not isPicked and options.format_item(item):find(title, 1, true) then
        isPicked = true
        pick(item)
      end
    end
  end
  vim.lsp.buf.code_action()
  await(title, function()
    return isPicked
  end)
end

local function done(step)
  io.stdout:write(step, "\n")
end

local function session()
  vim.cmd("edit game.pgcl")
  local game = vim.api.nvim_get_current_buf()
  vim.api.nvim_buf_set_lines(0, 0, -1, false, {
    "nat x, y;",
    "minimize expected(größe) <= min(x, y);",
    "/* 🎲 */ { größe := x } [] { größe := y }",
  })
  await_marker("unknown-name")
  assert(vim.fn.synIDattr(vim.fn.synID(1, 1, true), "name") == "pgclType", "no highlighting")
  quick_fix("Declare `nat größe`")
  await_marker("verified", "under some strategy")
  done("declared")

  vim.api.nvim_win_set_cursor(0, { 4, #"/* 🎲 */ { " })
  vim.lsp.buf.definition()
  await("the definition", function()
    return vim.api.nvim_win_get_cursor(0)[1] == 2
  end)
  vim.lsp.buf.rename("z")
  await("the new name", function()
    return text():find("/* 🎲 */ { z := x } [] { z := y }", 1, true) ~= nil
  end)
  done("renamed")

  await_marker("verified", "expected(z)")
  quick_fix("Write the strategy to a new file")
  local strategy = text(vim.fn.bufnr("game.strategy.pgcl"))
  assert(strategy:find("prove expected(z)", 1, true), strategy)
  done("wrote")

  vim.api.nvim_set_current_buf(game)
  await_marker("verified", "expected(z)")
  local before = text()
  vim.cmd("let &undolevels = &undolevels") -- Ends the undo step, as a typed command would.
  quick_fix("Resolve choices (all optimal strategies)")
  assert(vim.trim(text()) == vim.trim(strategy), text())
  await_marker("verified", "under every strategy")
  done("resolved")

  vim.cmd("silent undo")
  assert(text() == before, text())
  done("undone")
end

local isDone, failure = xpcall(session, debug.traceback)
if not isDone then
  io.stderr:write(failure, "\n", text(), "\n")
end
vim.cmd(isDone and "qall!" or "cquit!")
