if exists("b:current_syntax")
  finish
endif

" A prime is part of a name, so if' is no keyword.
syntax iskeyword @,48-57,_,39,192-255

syntax keyword pgclType bool nat int real
syntax keyword pgclKeyword param const fun requires minimize maximize prove
syntax keyword pgclKeyword skip tick if while adversary else not unif
syntax keyword pgclKeyword expected probability cost terminates positively
syntax keyword pgclKeyword invariant maintains ranking variant induction
syntax keyword pgclConstant true false inf
syntax match pgclConstant /∞\|\\infty/
syntax match pgclNumber /\<\d\+\(\.\d\+\)\=/
syntax match pgclOperator /:=\|->\|\[]\|→\|□/
syntax match pgclComment /\(\/\/\|#\).*/
syntax region pgclComment start=/\/\*/ end=/\*\//

highlight default link pgclType Type
highlight default link pgclKeyword Keyword
highlight default link pgclConstant Constant
highlight default link pgclNumber Number
highlight default link pgclOperator Operator
highlight default link pgclComment Comment

let b:current_syntax = "pgcl"
