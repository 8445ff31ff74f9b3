#lang racket
;; Parameters of every kind
(define (bay span [rise (/ span 2)] #:ribs [ribs (* 2 rise)] #:name name . notes) (list span rise ribs name notes))
(bay 6 #:name 'nave)
(bay #:ribs 1 6 2 'a 'b #:name 'aisle)
(apply bay 4 '(1 x) #:name 'apse)
((lambda all all) 1 2)
(define ((scaled k) x #:plus [plus 0]) (+ plus (* k x)))
(list ((scaled 3) 4) ((scaled 3) 4 #:plus 1))
(define area (case-lambda [(side) (area side side)] [(w h) (* w h)] [all (length all)]))
(list (area 3) (area 3 4) (area))
(list bay area car (let ([local (λ () 1)]) local))
;; Arguments are evaluated from the left, and see a variable as it was then
(let ([n 1]) (list n (begin (set! n 2) n) n))
(bay (begin (display "a") 1) #:name (begin (display "b") 2) (begin (display "c") 3))
;; Scope
(let ([a 1] [b 2]) (let ([a b] [b a]) (let* ([a (+ a b)] [a (* a a)]) (list a b))))
(letrec ([even? (λ (n) (or (zero? n) (odd? (- n 1))))] [odd? (λ (n) (and (> n 0) (even? (- n 1))))]) (even? 100001))
(define (inner) (define (later) value) (display "first ") (define value 'second) (later))
(inner)
(let ([list vector] [define +]) (list (define 1 2)))
(let loop ([i 0] [made '()]) (if (= i 3) (map (λ (f) (f)) made) (loop (+ i 1) (cons (λ () i) made))))
(let swap ([a 1] [b 2] [n 3]) (if (zero? n) (list a b) (swap b a (- n 1))))
(define (countdown n) (if (zero? n) 'original (countdown (- n 1))))
(define saved countdown)
(set! countdown (λ (n) 'replaced))
(saved 3)
;; Several values
(values 1 'two)
(values)
(let*-values ([(a b) (values 1 2)] [(c) (+ a b)] [() (values)]) (set!-values (a b) (values b a)) (list a b c))
(call-with-values (λ () (partition odd? '(1 2 3))) list)
(begin0 'kept (display "then "))
;; Conditionals
(list (and) (or) (and 1 2) (or #f 3) (when #f 1) (unless #f 1) (cond [#f 1]) (cond [(memv 2 '(1 2 3)) => length]))
(for/list ([x '(1 "b" (c) d)]) (case x [(1 2) 'number] [("b") 'string] [((c)) 'list] [else (define y x) y]))
(let ([else #f]) (cond [else 1] [#t 2]))
;; Procedures made from procedures
(list ((compose list quotient/remainder) 7 2) ((curryr - 1) 5) (((curry list) 1) 2) (curry cons 1 2) (1 . < . 2))
(list (map (curry * 2) '(1 2)) ((const 1) 2 3) ((negate odd?) 2) ((conjoin number? odd?) 'a) ((thunk 4)) (eq? car car))
;; Parameters
(define storey (make-parameter 0 (λ (n) (* 10 n))))
(list (parameterize ([storey 1]) (storey 2) (storey)) (storey) (parameterize* ([storey 1] [storey (storey)]) (storey)))
;; Tail calls, in every tail position
(define (down n) (cond [(zero? n) 'landed] [(odd? n) (and #t (or #f (when #t (across (- n 1)))))] [else (apply across (list (- n 1)))]))
(define (across n) (let ([m (identity n)]) (case m [(-1) 'never] [else (match m [k (call-with-values (λ () k) down)])])))
(down 300000)
(define (sum-to n k) (if (zero? n) (k 0) (sum-to (- n 1) (λ (total) (k (+ total n))))))
(sum-to 100000 values)
