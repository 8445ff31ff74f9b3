#lang racket
;; Making and walking lists: the library's loops, hand-written ones, and sorting.

(define (scrambled count)
  (for/list ([i (in-range count)]) (modulo (* i 7919) 10007)))

(define (sum-of-odd-squares numbers)
  (foldl + 0 (map (λ (n) (* n n)) (filter odd? numbers))))

(define (merge left right)
  (cond [(null? left) right]
        [(null? right) left]
        [(<= (car left) (car right)) (cons (car left) (merge (cdr left) right))]
        [else (cons (car right) (merge left (cdr right)))]))

(define (merge-sort numbers)
  (if (or (null? numbers) (null? (cdr numbers)))
      numbers
      (let-values ([(left right) (split-at numbers (quotient (length numbers) 2))])
        (merge (merge-sort left) (merge-sort right)))))

(define (placings size)
  (define (safe? column placed)
    (for/and ([other (in-list placed)] [apart (in-naturals 1)])
      (not (or (= other column) (= (abs (- other column)) apart)))))
  (for/fold ([boards '(())]) ([row size])
    (append-map (λ (placed)
                  (for/list ([column size] #:when (safe? column placed)) (cons column placed)))
                boards)))

(define (transpose rows) (apply map list rows))

(define numbers (scrambled 20000))
(define grid (for/list ([row 200]) (range row (+ row 200))))

(for/sum ([turn 300]) (sum-of-odd-squares numbers))
(for/sum ([turn 300]) (length (append (reverse numbers) numbers)))
(for/and ([turn 15]) (equal? (merge-sort numbers) (sort numbers <)))
(length (placings 10))
(for/sum ([turn 50]) (apply + (flatten (transpose grid))))
(for/sum ([turn 50]) (foldr + 0 (map - numbers (reverse numbers))))
