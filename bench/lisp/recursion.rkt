#lang racket
;; Calls and small integers: plain, mutual, tail and deep recursion.

(define (fibonacci n)
  (if (< n 2) n (+ (fibonacci (- n 1)) (fibonacci (- n 2)))))

(define (takeuchi x y z)
  (if (< y x)
      (takeuchi (takeuchi (- x 1) y z) (takeuchi (- y 1) z x) (takeuchi (- z 1) x y))
      z))

(define (ackermann m n)
  (cond [(= m 0) (+ n 1)]
        [(= n 0) (ackermann (- m 1) 1)]
        [else (ackermann (- m 1) (ackermann m (- n 1)))]))

(define (moves discs from to spare)
  (if (zero? discs)
      0
      (+ (moves (- discs 1) from spare to) 1 (moves (- discs 1) spare to from))))

(define (is-even? n) (if (zero? n) #t (is-odd? (- n 1))))
(define (is-odd? n) (if (zero? n) #f (is-even? (- n 1))))

(define (sum-to n) (if (zero? n) 0 (+ n (sum-to (- n 1)))))

(fibonacci 38)
(takeuchi 32 22 12)
(ackermann 3 10)
(moves 24 'a 'b 'c)
(is-even? 20000000)
(for/sum ([turn 100]) (sum-to 100000))
