#lang racket
;; Pipes that wander through a ball and never cross. The program says what a step may be, and amb finds a way.
;;
;;   stele run examples/pipes-in-a-sphere.rkt -p seed=7 -o pipes-in-a-sphere.png

(require rosetta)

(define radius 4.2)
(define steps (slider "steps" 200 #:min 5 #:max 200 #:step 1))
(random-seed! (slider "seed" 3 #:min 1 #:max 1000 #:step 1))

;; A cell of the grid is a list of three whole numbers.
(define (centre-of cell) (apply xyz cell))
(define directions '((1 0 0) (-1 0 0) (0 1 0) (0 -1 0) (0 0 1) (0 0 -1)))

;; The cells that lie in the ball, and have no pipe yet.
(define free (make-hash))
(for* ([i (: < -4 .. 4 >)] [j (: < -4 .. 4 >)] [k (: < -4 .. 4 >)])
  (when (< (distance (xyz i j k) (u0)) radius)
    (hash-set! free (list i j k) #t)))

(define (free-around cell)
  (filter (curry hash-has-key? free)
          (for/list ([direction directions]) (map + cell direction))))

;; At a dead end amb has nothing to pick, and goes back to an earlier choice; the cells taken since are free again.
;; Trying the most hemmed-in neighbour first leaves few pockets behind, so dead ends are short.
(define (route cell n)
  (define (room next) (length (free-around next)))
  (hash-remove! free cell)
  (if (= n 0)
      (list cell)
      (cons cell (route (amb (sort (shuffle (free-around cell)) < #:key room)) (- n 1)))))

;; The pipe is cut into lengths of different metals, so that the eye can follow it.
(define metals
  (list (create-layer "Copper" (rgb 206 108 60))
        (create-layer "Brass" (rgb 230 188 80))
        (create-layer "Tin" (rgb 228 226 218))
        (create-layer "Verdigris" (rgb 70 165 150))
        (create-layer "Steel" (rgb 84 112 156))))

(define points (map centre-of (route '(0 0 0) steps)))

(for ([from points] [to (rest points)] [i (in-naturals)])
  (with-current-layer (list-ref metals (quotient (* i (length metals)) steps))
    (sphere from 0.22)
    (cylinder from 0.22 to)))

(with-current-layer (last metals)
  (sphere (last points) 0.36))

;; A cage of meridians shows the ball.
(with-current-layer (create-layer "Cage" (rgb 70 70 74))
  (torus (u0) (+ radius 0.3) 0.04)
  (for ([phi (division 0 pi 4 #f)])
    (torus (loc-from-o-vz (u0) (vpol 1 phi)) (+ radius 0.3) 0.04)))

(view (xyz 18 -9 9) (z -0.3) 54)
