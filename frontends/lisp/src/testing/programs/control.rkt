#lang racket
(define (caught work) (with-handlers ([exn:fail? exn-message] [symbol? (λ (s) (list 'raised s))]) (work)))
(caught (λ () (error "too wide:" 3 "m" 'x)))
(caught (λ () (error 'lintel "spans ~a of ~s" 3 "m")))
(caught (λ () (raise 'up)))
(caught (λ () (/ 1 0)))
(caught (λ () (raise (exn:fail "made by hand" (current-continuation-marks)))))
(caught (λ () (with-handlers ([string? values]) (raise 'outer))))
(for/list ([work (list (λ () (car 1)) (λ () (modulo 1 0)) (λ () (error "x")) (λ () ((values car))))])
  (with-handlers ([exn:fail:contract:divide-by-zero? (const 'zero)]
                  [exn:fail:contract:arity? (const 'arity)]
                  [exn:fail:contract? (const 'contract)]
                  [exn? (const 'other)])
    (work)))
(struct too-steep exn:fail (slope))
(with-handlers ([too-steep? (λ (e) (list (exn-message e) (too-steep-slope e)))])
  (raise (too-steep "ramp" (current-continuation-marks) 1/6)))
(define depth (make-parameter 0))
(list (let/ec out (parameterize ([depth 1]) (caught (λ () (out (depth)))))) (depth))
(call/cc (λ (k) (dynamic-wind (λ () (display "in ")) (λ () (k 1 2)) (λ () (display "out ")))))
(let/ec outer (+ 1 (let/ec inner (outer 'far))))
;; Patterns
(struct post (x y))
(define (describe value)
  (match value
    ['() 'nothing]
    [(or 1 "one" #\1) 'one]
    [(? number? n) #:when (> n 9) 'big]
    [(and (? number?) (app - negated)) negated]
    [(post x x) 'diagonal]
    [(post _ (not 0)) 'raised]
    [(vector a b ...) b]
    [`(wall ,length . ,more) (list length more)]
    [(list (list keys values) ..2) (list keys values)]
    [(list (? symbol? names) ... (? number? sizes) ... "end") (list names sizes)]
    [(list* a b rest) rest]
    [(cons a _) a]
    [_ 'unknown]))
(map describe (list '() "one" 10 5 (post 2 2) (post 1 2) (post 1 0) #(1 2 3) '(wall 4 thin) '((a 1) (b 2)) '((a 1))))
(map describe '((a b 1 2 "end") ("end") (1 2 3 4)))
(match-define (list (cons left right) ...) '((1 . 2) (3 . 4)))
(list left right (match* (1 2) [(a (== (+ 1 1))) a]) ((match-lambda [(list a) a]) '(9)))
(match-let* ([(list a b) '(1 2)] [(cons c _) (list (+ a b))]) c)
(caught (λ () (match 'odd [1 1])))
;; Macros
(define-syntax while (syntax-rules () [(_ test body ...) (let loop () (when test body ... (loop)))]))
(let ([loop 0] [when 'shadowed]) (while (< loop 3) (set! loop (+ loop 1))) (list loop when))
(define-syntax-rule (define-counter name) (begin (define count 0) (define (name) (set! count (+ count 1)) count)))
(define-counter tick)
(define-counter tock)
(list (tick) (tick) (tock) (count odd? '(1)))
(define-syntax arrow (syntax-rules (->) [(_ a -> b) (cons a b)] [(_ a b c) 'no-arrow]))
(list (arrow 1 -> 2) (let ([-> 0]) (arrow 1 -> 2)))
(define-syntax-rule (spread (head tail ...) ... last) '((head ...) (tail ... ...) (tail ... head) ... last))
(spread (a 1 2) (b 3) end)
(define-syntax-rule (define-lister name) (define-syntax-rule (name item (... ...)) (list 'item (... ...))))
(define-lister names)
(names x y)
(let ([x 'outer]) (let-syntax ([get (syntax-rules () [(_) x])]) (let ([x 'inner]) (get))))
(define-syntax-rule (with-pair (a . b) body) (gathered a 'b body))
(define (gathered . parts) parts)
(with-pair (1 2 3) 4)
(module+ test (error "never run"))
(module+ main 'main)
