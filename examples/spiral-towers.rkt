#lang racket
;; Three lattice towers woven from spirals. They differ only in a function, from height to radius.
;;
;;   stele run examples/spiral-towers.rkt -p turns=0.75 -o spiral-towers.png

(require rosetta)

(define strands (slider "strands" 12 #:min 3 #:max 24 #:step 1))
(define turns (slider "turns" 0.5 #:min 0.1 #:max 1.5))

;; Functions of t, which runs from 0 at the ground to 1 at the top, and a way to add them.
(define ((taper bottom top) t) (+ bottom (* t (- top bottom))))
(define ((waves size count) t) (* size (sin (* 2pi count t))))
(define ((plus f g) t) (+ (f t) (g t)))

(define decks (create-layer "Decks" (rgb 236 232 222)))

;; One strand winds to the left and one to the right. The others are those two, turned.
(define (lattice-of centre height radius)
  (for ([hand '(1 -1)])
    (define (spiral t) (+cyl centre (radius t) (* hand 2pi turns t) (* height t)))
    (define strand (sweep (function-curve spiral) (surface-circle (u0) 0.25)))
    (for ([phi (division 0 2pi strands #f)])
      (rotate strand phi centre (+z centre 1)))))

(define (tower name color centre height radius)
  (with-current-layer (create-layer name color)
    (lattice-of centre height radius)
    (torus (+z centre height) (radius 1) 0.4))
  (with-current-layer decks
    (cylinder (+z centre -0.5) (+ (radius 0) 2) 0.8)
    (cylinder centre 1.2 height)
    (for ([t (: > 0 .. < 12 > .. 1 <)])
      (cylinder (+z centre (* height t)) (- (radius t) 0.25) 0.3))))

(tower "Waisted" (rgb 52 100 140) (x -26) 48 (plus (taper 10 6) (waves -3.5 1/2)))
(tower "Rippled" (rgb 200 90 50) (x 0) 66 (plus (taper 9 3) (waves 1.2 3)))
(tower "Budded" (rgb 60 136 112) (x 26) 54 (plus (taper 7 2) (waves 4 1/2)))

(view (xyz 30 -150 52) (xyz 0 0 30) 50)
