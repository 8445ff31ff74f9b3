#lang racket
;; A spiral stair. Each step has a frame, turned and raised from the last, and is drawn in that frame.
;;
;;   stele run examples/spiral-stair.rkt -p height=6 -o spiral-stair.step

(require rosetta)

(define height (slider "height" 4.5 #:min 2 #:max 9))
(define radius (slider "radius" 1.2 #:min 0.8 #:max 2))

(define oak (create-layer "Treads" (rgb 196 148 92)))
(define steel (create-layer "Steel" (rgb 52 58 64)))
(define brass (create-layer "Handrail" (rgb 205 170 80)))

;; Equal risers of at most 18 cm. Blondel's rule, that two risers and a going make a 63 cm pace,
;; gives the going on the walking line, and so the angle of a step.
(define steps (exact-ceiling (/ height 0.18)))
(define riser (/ height steps))
(define going (- 0.63 (* 2 riser)))
(define turn (/ going (* 2/3 radius)))

(define newel-radius 0.08)
(define rail-radius (- radius 0.05))
(define rail-height 0.95)
(define thickness 0.05)

;; The frame of step i: on the axis, level with its tread, and with x along its front edge.
(define (step-frame i)
  (loc-from-o-phi (z (* (+ i 1) riser)) (* i turn)))

;; A sector that runs a little under the next tread, with a round end about the newel.
(define (tread frame)
  (define underside (+z frame (- thickness)))
  (extrusion (subtraction (union (surface-arc underside radius 0 (* 1.15 turn))
                                 (surface-circle underside (* 2 newel-radius)))
                          (surface-circle underside newel-radius))
             thickness))

;; The point of the handrail above a fraction of the way across a step.
(define (on-rail frame fraction)
  (+cyl frame rail-radius (* fraction turn) (+ rail-height (* fraction riser))))

(define balusters '(1/6 1/2 5/6))
(define frames (build-list steps step-frame))

(with-current-layer oak
  (for-each tread frames))

(with-current-layer steel
  (cylinder (u0) 0.35 0.02)
  (cylinder (z 0.02) newel-radius (z (+ height rail-height)))
  (for* ([frame frames] [fraction balusters])
    (cylinder (+pol frame rail-radius (* fraction turn)) 0.009 (on-rail frame fraction))))

;; The handrail runs straight from the top of each baluster to the next, with a knuckle at each bend.
(define rail
  (for*/list ([frame frames] [fraction balusters])
    (on-rail frame fraction)))

(with-current-layer brass
  (sphere (z (+ height rail-height 0.08)) 0.11)
  (for ([knuckle rail])
    (sphere knuckle 0.028))
  (for ([from rail] [to (rest rail)])
    (cylinder from 0.022 to)))

(report "steps" steps)
(report "riser" riser)
(report "turns" (/ (* steps turn) 2pi))
