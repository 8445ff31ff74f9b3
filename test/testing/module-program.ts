/** A program that uses each way to require and provide, with what Racket prints for `main.rkt`. */
export const MODULE_PROGRAM = {
  files: {
    "lib/count.rkt": `#lang racket/base
      (provide count bump! (rename-out [twice double]) swap! (struct-out beam))
      (define count 0)
      (define (bump!) (set! count (+ count 1)))
      (define (twice x) (* 2 x))
      (define (hidden x) (list 'hidden x))
      (define-syntax-rule (swap! a b) (let ([old a]) (set! a b) (set! b (hidden old))))
      (struct beam (span [load #:mutable]) #:transparent)
      'counting
      (module+ main (displayln "not the main file"))`,
    "lib/all.rkt": `#lang racket
      (require "count.rkt" (prefix-in old: "../old.rkt"))
      (provide (all-from-out "count.rkt" "../old.rkt") (except-out (all-defined-out) secret)
               (prefix-out my- (combine-out secret)))
      (define secret 7)
      (define shown 8)
      (bump!)`,
    "old.rkt": `(module old racket
      (provide (contract-out [half (-> number? number?)]))
      (define (half x) (/ x 2))
      (module inner racket (provide deep) (define deep 'deep)))`,
    "piece.rktl": "(define piece 'included)",
    "main.rkt": `#lang racket
      (module+ main (list 'main last-of-all))
      (module near racket (provide close) (define close 'close))
      (require (except-in "lib/all.rkt" double) (only-in (file "lib/count.rkt") [double times-two])
               (rename-in (submod "old.rkt" inner) [deep deeper]) 'near (for-syntax racket/base))
      (include "piece.rktl")
      (define shown 'mine)
      (bump!)
      (list count (times-two 4) my-secret shown (old:half 3) deeper close piece)
      (let ([a 1] [hidden 2]) (swap! a hidden) (list a hidden))
      (struct joist beam (depth) #:transparent)
      (define j (joist 4 0 1))
      (set-beam-load! j 9)
      (match j [(beam span load) (list span load (beam? j) (struct-copy beam j [span 5]))])
      (define last-of-all 'last)
      (module+ main 'again)
      (module+ test (error "never"))`,
  },
  output: `'counting
'(2 8 7 mine 3/2 deep close included)
'(2 (hidden 1))
(list 4 9 #t (beam 5 9))
'(main last)
'again
`,
};
