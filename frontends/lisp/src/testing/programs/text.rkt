#lang racket
(list "tab\t bell\a \u0001" #\u1 #\λ '|two words| '(1 . 'a))
(list (string-split "a1b22c" #px"\\d+") (string-normalize-spaces " a  b ") (string-trim "xxaxx" "x"))
(let ([word (make-string 3 #\a)]) (string-set! word 1 #\b) (list word (equal? word "aba") (string->list word)))

(list (regexp-match #px"(\\d+)-(\\w+)?" "a 12-") (regexp-match* #px"[[:alpha:]]{2,}" "a bc 1 def"))
(list (regexp-replace* #rx"a(.)" "abac" "\\1&") (regexp-split #rx", *" "a, b,c") (regexp-match? #rx"(?i:AB)" "ab"))

(list (~r 1234.5 #:notation 'exponential) (~r 5 #:sign '+) (~r 255 #:base '(up 16)) (~r 2.5 #:precision 0))
(list (~r 1234567.5 #:groups '(3) #:group-sep ",") (~r 7 #:min-width 3 #:pad-string "0") (~r 1 #:precision '(= 2)))
(list (~a "abcdefgh" #:max-width 5 #:limit-marker "..") (~s "abcdefgh" #:max-width 5) (~a 1 #:width 4 #:align 'center))
(pretty-print (for/list ([i 3]) (range (* i 100) (+ (* i 100) 12))))

(list (expt 10.0 -5) (expt 1.1 10) (sqrt (expt 10 401)) (order-of-magnitude 1/100) (rationalize .3 1/10))
(for/list ([f (list sin cos tan exp log atan sinh cosh)]) (for/list ([x (in-range 1 9)]) (f x)))
(for/list ([x (in-range -9/10 1 3/10)]) (list (asin x) (acos x) (atan x -2)))
