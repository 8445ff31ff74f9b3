#lang racket
;; A sphere of cones that meet at its centre, ring by ring from pole to pole.
;;
;;   stele run examples/sphere-of-cones.rkt -p rings=20 -o sphere-of-cones.png

(require rosetta)

(define rings (slider "rings" 14 #:min 3 #:max 30 #:step 1))
(define radius 5)

;; Each cone has this angle to itself, as seen from the centre, and fills most of it.
(define pitch (/ pi rings))
(define mouth (* radius (tan (* 0.36 pitch))))

;; From gold at the north pole to plum at the south.
(define (shade psi)
  (define (between north south) (exact-round (+ north (* (- south north) (/ psi pi)))))
  (rgb (between 250 150) (between 200 20) (between 70 110)))

;; As many cones as fit on the parallel at psi, and one at a pole.
(define (ring psi)
  (define count (max 1 (exact-round (/ (* 2pi (sin psi)) pitch))))
  (for ([phi (: < 0 .. < count > .. 2pi <)])
    (shape-color (cone (sph radius phi psi) mouth (u0)) (shade psi))))

(for-each ring (: < 0 .. < rings > .. pi >))

(view (xyz 20 -14 11) (z -0.5) 52)
