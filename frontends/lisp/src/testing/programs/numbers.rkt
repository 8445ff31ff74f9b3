#lang racket
;; Exact and inexact
(list (+) (*) (+ 1 2 3) (- 5) (- 10 1 2) (/ 4) (/ 12 2 3) (/ 6 -4) (+ 1/6 1/3) (- 1/2 1/2) (* 2/3 3/2))
(list (+ 0.5 0.5) (- 1.5 0.5) (* 1.5 2) (* 0 2.5) (/ 0 2.5) (+ 1 1e-20) (+ 1/4 0.25) (- 0.0) (* -1 0) (* -1 0.0))
(list (/ 1 0.0) (/ -1 0.0) (/ 0.0 0.0) (* 1e200 1e200) (+ 2147483647 1) (- -2147483648 1) (* 65536 65536))
;; Across the edge of the safe integers
(list (+ 9007199254740991 2) (- -9007199254740991 2) (* 94906267 94906267) (- (expt 2 64) (expt 2 64) -1))
(list (quotient (expt 10 20) 7) (modulo (- (expt 10 20)) 7) (exact->inexact (expt 3 50)) (/ (expt 6 30) (expt 4 20)))
(for/product ([i (in-range 1 26)]) i)
(list (= (expt 2 53) (+ (expt 2 53) 1)) (< (expt 2.0 53) (+ (expt 2 53) 1)) (= 1/3 (/ 1.0 3)) (< (expt 10 400) +inf.0))
(list (exact->inexact (/ (expt 10 400) (+ (expt 10 399) 1))) (exact->inexact -1/3) (inexact->exact 0.1) (inexact->exact 1e20))
;; Integer division and rounding
(for*/list ([a '(7 -7 6.0)] [b '(2 -2)]) (list (quotient a b) (modulo a b)))
(list (remainder 7 -2) (remainder -7 2) (remainder -4 2) (remainder 7.0 2))
(for/list ([x '(0.5 1.5 -2.5 -0.4 5/2 -7/2 -8/3 4)]) (list (round x) (floor x) (ceiling x) (truncate x)))
(list (exact-ceiling 1.2) (exact-truncate -1.8) (gcd) (gcd 12 -18) (lcm 4 6) (numerator 6/4) (denominator 0.75))
(list (bitwise-and 12 10) (bitwise-ior 12 10) (bitwise-xor 12 10) (arithmetic-shift 1 70) (arithmetic-shift -5 -1))
;; Powers and angles
(list (sqrt 144) (sqrt 9/16) (sqrt 4.0) (sqrt 1/2) (sqrt (expt 10 40)) (integer-sqrt 99))
(list (expt 2 10) (expt 2/3 -2) (expt 2.0 3) (expt 9 1/2) (expt 0 0) (expt 0.0 0) (expt 0 2.5) (expt -8 3) (expt 1 0.3))
(list (exp 0) (log 1) (log 8 2) (tan 0) (asin 0) (acos 1) (atan 0) (atan 0 -1) (atan -1 0) (cos pi) (sin 0.0))
(list (degrees->radians 180) (radians->degrees pi) (max 1 3 2) (max 3 2.0) (min 1/2 1/3) (abs -1/2) (abs -2.0) (sgn -0.3))
;; Predicates
(for/list ([x (list 2 2.0 1/2 2.5 +inf.0 'two)]) (list (number? x) (integer? x) (exact-integer? x) (rational? x)))
(list (even? 4.0) (odd? -3) (zero? -0.0) (positive? 1/9) (nan? +nan.0) (< 1 2 3) (< 1 3 2) (>= 2 2.0 1))
(list (eqv? 2.0 2.0) (eqv? 0.0 -0.0) (equal? 1/2 2/4) (equal? 1/2 0.5) (eqv? (expt 2 80) (expt 2 80)))
;; Text
(list 1. .5 -.5e1 +3 #xff #b-101 #e1.25 #i1/4 1e-4 9e-5 1e13 1e14 123456789123000.0 1.5e300)
(map string->number '("12" "-1/3" "1e3" "x" "" "." "1/0" "+" "1.2.3"))
(list (number->string 1/3 2) (string->number "ff" 16) (real->decimal-string 2/3 3) (real->decimal-string -1.005))
(list (~r pi) (~r 2.5 #:precision 0) (~r 100) (~r 1/8 #:precision '(= 4)) (~r 7 #:min-width 3 #:pad-string "0"))
(list (range 3) (range 1 2 1/3) (range 0.0 2) (range 3 0 -1) (inclusive-range 1 3))
