autocmd BufNewFile,BufRead *.pgcl setlocal filetype=pgcl
