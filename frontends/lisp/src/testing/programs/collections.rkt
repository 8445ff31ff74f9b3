#lang racket
(list (permutations '(1 2 3)) (combinations '(1 2 3)) (combinations '(1 2 3 4) 2))
(list (check-duplicates '(1 2 3 2 1)) (takef-right '(1 2 4) even?) (take-common-prefix '(1 2 3) '(1 2 4)))
(list (list-prefix? '(1) '(1 2)) (indexes-where '(1 2 3) odd?) (append) (last-pair '(1 2 . 3)))
(add-between '(a b c) 'comma #:before-last 'and)
(sort '((1 a) (0 b) (1 c) (0 d)) < #:key car)
(foldr list 0 '(1 2) '(a b))

(list (vector-argmax - #(3 1 2)) (vector-member 2 #(1 2)) (vector-take-right #(1 2 3) 2))
(let ([v (vector 3 1 2 0)]) (vector-sort! v <) (vector-copy! v 1 #(7 8)) v)
(let ([v (vector 1 2)]) (vector-set! v 0 v) v)

(define rooms (hash 'north 1 'south 2 'east 3 'west 4 'hall 5))
(list rooms (hash-keys rooms) (hash-values rooms) (hash->list rooms #t))
(hash-keys (for/hash ([i 20]) (values (* 3 (- i 4)) i)))
(list (hash-set* #hash((1 . 2)) 3 4) (hasheqv 1 2) (hash-update (hash) 'n add1 0))

(define primes (set 2 3 5))
(list (set-union primes (set 7)) (set-intersect primes (set 3 4)) (set-subtract primes (set 2)) (set->list primes))
(list (subset? (set 2) primes) (set-member? (set (set 1 2)) (set 2 1)) (for/set ([i 5]) (modulo i 2)))
(let ([seen (mutable-set)]) (set-add! seen 'a) (set-add! seen 'a) (displayln seen))

(let ([total (box 1)]) (set-box! total (+ 1 (unbox total))) (list total (box? total)))
(let ([link (mcons 1 '())]) (set-mcdr! link (mcons 2 3)) (displayln link) link)
