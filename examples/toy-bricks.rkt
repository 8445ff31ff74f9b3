#lang racket
;; A gateway of toy bricks. Nobody says how high a brick goes: it is dropped, and rests on what is under it.
;;
;;   stele run examples/toy-bricks.rkt -p courses=8 -o toy-bricks.png

(require rosetta)

(units "mm")
(define courses (slider "courses" 5 #:min 1 #:max 12 #:step 1))

(define pitch 8)
(define brick-height 9.6)
(define play 0.2)

(define red (create-layer "Red" (rgb 204 50 40)))
(define yellow (create-layer "Yellow" (rgb 244 196 48)))
(define blue (create-layer "Blue" (rgb 36 100 180)))
(define white (create-layer "White" (rgb 240 238 230)))
(define green (create-layer "Green" (rgb 70 150 84)))

;; A brick lies over the studs from (i, j), so many across and deep.
(struct brick (color i j across deep))

(define (studs-of b)
  (for*/list ([di (brick-across b)] [dj (brick-deep b)])
    (list (+ (brick-i b) di) (+ (brick-j b) dj))))

(define (draw b bottom height)
  (define (span studs) (- (* studs pitch) (* 2 play)))
  (with-current-layer (brick-color b)
    (box (xyz (+ (* (brick-i b) pitch) play) (+ (* (brick-j b) pitch) play) bottom)
         (span (brick-across b)) (span (brick-deep b)) height)
    (for ([stud (studs-of b)])
      (match-define (list i j) stud)
      (cylinder (xyz (* (+ i 1/2) pitch) (* (+ j 1/2) pitch) (+ bottom height)) 2.4 1.7))))

;; The skyline is the height of the pile at each stud. Dropping a brick gives the next skyline.
(define (drop-brick b skyline)
  (define bottom (apply max (for/list ([stud (studs-of b)]) (hash-ref skyline stud 0))))
  (draw b bottom brick-height)
  (for/fold ([skyline skyline]) ([stud (studs-of b)])
    (hash-set skyline stud (+ bottom brick-height))))

;; Each course of a pier lies across the last.
(define (pier i)
  (for/list ([course courses])
    (if (even? course)
        (list (brick red i 0 4 2) (brick red i 2 4 2))
        (list (brick white i 0 2 4) (brick white (+ i 2) 0 2 4)))))

;; A corbelled arch: each course reaches one stud further in, until a lintel can close the gap.
(define arch
  (list (for/list ([reach '(1 2)] [color (list yellow red)])
          (list (brick color 0 0 (+ 4 reach) 4) (brick color (- 10 reach) 0 (+ 4 reach) 4)))
        (brick blue 0 0 4 4) (brick yellow 4 0 6 4) (brick blue 10 0 4 4)))

(define battlements
  (for*/list ([i '(0 4 8 12)] [j '(0 3)])
    (brick white i j 2 1)))

(draw (brick green -2 -3 18 10) -3.2 3.2)
(void (foldl drop-brick (hash) (flatten (list (pier 0) (pier 10) arch battlements))))

(view (xyz -70 -250 150) (xyz 54 16 34) 55)
