#lang racket
;; A tower of five-sided blocks that turns as it rises, with a steel spine that climbs its prow.
;;
;;   stele run examples/turning-tower.rkt -p twist=180 -o turning-tower.png

(require rosetta)

(define blocks (slider "blocks" 8 #:min 2 #:max 12 #:step 1))
(define twist (degrees->radians (slider "twist" 90 #:min -270 #:max 270)))

;; A block is four storeys, and a fifth that is set back.
(define storeys (* 5 blocks))
(define storey-height 3.6)

(define stone (create-layer "Floors" (rgb 240 237 228)))
(define glass (create-layer "Glazing" (rgb 66 110 140)))
(define steel (create-layer "Spine" (rgb 204 88 48)))

;; Everything on a storey is drawn in its frame, so only this function knows about the twist.
(define (frame-of storey)
  (loc-from-o-phi (z (* storey storey-height)) (* twist (/ storey storeys))))

(define (plan storey size)
  (for/list ([corner (list (xy 20 0) (xy 8 13) (xy -13 13) (xy -13 -13) (xy 8 -13))])
    (+xy (frame-of storey) (* size (cx corner)) (* size (cy corner)))))

(define (spine storey) (+x (frame-of storey) 26))

(for ([storey storeys])
  (define set-back? (= (remainder storey 5) 4))
  (with-current-layer stone
    (irregular-prism (plan storey 1) 1.3))
  (with-current-layer glass
    (irregular-prism (plan (+ storey 1) (if set-back? 0.55 0.95)) (- 1.3 storey-height))))

(with-current-layer stone
  (irregular-prism (plan storeys 0.65) 1.3)
  (cylinder (z -1) 36 1))

;; At each block the spine is tied back to the shoulders of the plan, level and on the slant.
(with-current-layer steel
  (for ([storey (in-range 0 storeys 5)])
    (sphere (spine (+ storey 5)) 1)
    (cylinder (spine storey) 0.6 (spine (+ storey 5)))
    (for* ([tied (list storey (+ storey 4))] [shoulder (list second fifth)])
      (cylinder (spine (+ storey 5)) 0.3 (shoulder (plan tied 1))))))

(view (xyz 190 200 130) (xyz 0 0 68) 43)
