#lang racket
;; A space frame on a Möbius band. The truss knows nothing of the band: it is given a function from (u, v) to a place.
;;
;;   stele run examples/moebius-truss.rkt -p bays=120 -o moebius-truss.png

(require rosetta)

(define bays (slider "bays" 80 #:min 20 #:max 240 #:step 1))
(define panels (slider "panels" 3 #:min 1 #:max 10 #:step 1))
(define radius 10)
(define width (slider "width" 4 #:min 1 #:max 8))

(define chords (create-layer "Chords" (rgb 44 84 120)))
(define diagonals (create-layer "Diagonals" (rgb 222 216 200)))
(define nodes (create-layer "Nodes" (rgb 215 120 50)))

;; u bays along the band and v panels across it. In one lap, the line across it makes half a turn.
(define (moebius u v)
  (define phi (* 2pi (/ u bays)))
  (+sph (pol radius phi) (* width (- (/ v panels) 1/2)) phi (/ phi 2)))

;; The tip of a pyramid over a panel, along the normal that its two diagonals give.
(define (apex surface u v)
  (define normal (v*v (p-p (surface (+ u 1) (+ v 1)) (surface u v))
                      (p-p (surface u (+ v 1)) (surface (+ u 1) v))))
  (p+v (surface (+ u 1/2) (+ v 1/2)) (v*r (unitize normal) 0.7)))

(define (node p) (with-current-layer nodes (sphere p 0.1)))
(define (chord p q) (with-current-layer chords (cylinder p 0.045 q)))
(define (diagonal p q) (with-current-layer diagonals (cylinder p 0.03 q)))

;; The band has one side, so after a lap the pyramids stand on the other face, and their chords stop short of the seam.
(define (truss surface)
  (for* ([u bays] [v (+ panels 1)])
    (node (surface u v))
    (chord (surface u v) (surface (+ u 1) v))
    (when (> v 0) (chord (surface u v) (surface u (- v 1)))))
  (for* ([u bays] [v panels])
    (define tip (apex surface u v))
    (node tip)
    (when (> u 0) (chord tip (apex surface (- u 1) v)))
    (when (> v 0) (chord tip (apex surface u (- v 1))))
    (for* ([du 2] [dv 2])
      (diagonal tip (surface (+ u du) (+ v dv))))))

(truss moebius)

(view (xyz 10 -38 19) (xyz -0.5 0 -1.5) 56)
