#lang racket
(define/match (rise run [slope 1] . more)
  [(0 _ _) 'flat]
  [(n m '()) (* n m)]
  [(_ _ more) more])
(list (rise 0) (rise 2) (rise 1 2 3))

((match-lambda* [(list _ b) b]) 1 2)
((match-lambda** [(a 1) a] [(_ b) b]) 5 2)
(match '(1 2 3) [(list-no-order 3 a b) (list a b)])
(match (hash 'width 1 'depth 2) [(hash-table ('depth d)) d])
(match (box 1) [(box n) (unbox (box (+ n 1)))])
(match "bay12" [(regexp #rx"([a-z]+)([0-9]+)" (list _ word digits)) (list word digits)])
(match 5 [n (=> next) (if (odd? n) (next) 'even)] [_ 'odd])

(match '((a 1) (b 2)) [(list (list keys values) ...) (list keys values)])
(match '(1 2 3 4) [(list a b ... c) (list a b c)])
(match '(1 2 . 3) [(list-rest a ... b) (list a b)])
(match '(+ 1 2 3) [`(+ ,a ,@rest) (cons a rest)])

(define-syntax-rule (each-with-all (a ...) (b ...)) '((a b ...) ...))
(each-with-all (1 2) (x y z))
(define-syntax-rule (define-reader name)
  (begin (struct private (n)) (define (name) (private-n (private 4)))))
(define-reader one)
(define-reader other)
(+ (one) (other))

(struct part (name mass))
(struct bolt part (size) #:transparent)
(list (bolt 'a 2 8) (equal? (bolt 'a 2 8) (bolt 'a 2 8)))
(match (bolt 'a 2 8) [(struct* part ([mass m])) m])
(part-name (struct-copy bolt (bolt 'a 2 8) [name #:parent part 'b]))

(struct angle (turns)
  #:guard (λ (turns who) (if (real? turns) (- turns (floor turns)) (error who "not a number")))
  #:methods gen:custom-write
  [(define (write-proc it port mode) (fprintf port "<~a turn>" (angle-turns it)))]
  #:methods gen:equal+hash
  [(define (equal-proc a b same?) (same? (angle-turns a) (angle-turns b)))
   (define (hash-proc a code) 1)
   (define (hash2-proc a code) 2)])
(list (angle 5/4) (hash-ref (hash (angle 1/4) 'found) (angle 9/4)))
(with-handlers ([exn:fail? exn-message]) (angle 'right))

(struct mark (at) #:prefab)
(list (mark '(1 2)) (struct->vector (mark 1)))
