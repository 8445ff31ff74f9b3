#lang racket
;; A barrel vault as a two-layer space frame: a grid of square pyramids, bent over an arc.
;;
;;   stele run examples/space-frame.rkt -p rise=9 -o space-frame.stl

(require rosetta)

(define span (slider "span" 24 #:min 12 #:max 40))
(define rise (slider "rise" 7 #:min 2 #:max 12))
(define depth (slider "depth" 1.2 #:min 0.6 #:max 2))
(define panels (slider "panels" 12 #:min 4 #:max 24 #:step 1))
(define bays (slider "bays" 8 #:min 2 #:max 20 #:step 1))

(define chords (create-layer "Chords" (rgb 236 232 222)))
(define diagonals (create-layer "Diagonals" (rgb 70 120 150)))
(define nodes (create-layer "Nodes" (rgb 205 95 50)))
(define footings (create-layer "Footings" (rgb 150 148 142)))

;; The circle through both springings and the crown, and the angle from the crown to a springing.
(define radius (/ (+ (sqr (/ span 2)) (sqr rise)) (* 2 rise)))
(define reach (atan (/ span 2) (- radius rise)))
(define bay-length (/ (* 2 reach radius) panels))

;; A place on the vault: u panels across it, v bays along it, and some way out from its inner face.
(define (on-vault u v out)
  (define angle (* reach (- (/ (* 2 u) panels) 1)))
  (+sph (xyz 0 (* v bay-length) (- rise radius)) (+ radius out) 0 angle))

(define (inner u v) (on-vault u v 0))

;; Each outer node stands over the middle of an inner panel.
(define (outer u v) (on-vault (+ u 1/2) (+ v 1/2) depth))

;; A layer of the frame: a ball at each node, and a chord to its neighbour in each direction.
(define (grid node across along)
  (for* ([u across] [v along])
    (with-current-layer nodes
      (sphere (node u v) 0.16))
    (with-current-layer chords
      (when (> u 0) (cylinder (node (- u 1) v) 0.07 (node u v)))
      (when (> v 0) (cylinder (node u (- v 1)) 0.07 (node u v))))))

(grid inner (+ panels 1) (+ bays 1))
(grid outer panels bays)

;; Four diagonals tie each outer node to the corners of its panel.
(with-current-layer diagonals
  (for* ([u panels] [v bays] [du 2] [dv 2])
    (cylinder (outer u v) 0.045 (inner (+ u du) (+ v dv)))))

(with-current-layer footings
  (for* ([u (list 0 panels)] [v (+ bays 1)])
    (cone-frustum (+z (inner u v) -1.2) 0.6 (inner u v) 0.25)))

(report "radius" radius)
(report "covered area" (* span bays bay-length))
