#lang racket
;; A block of flats whose balconies follow a function. The building takes that function as an argument.
;;
;;   stele run examples/balconies.rkt -p outline=ripple -o balconies.png

(require rosetta)

(define storeys (slider "storeys" 7 #:min 1 #:max 20 #:step 1))
(define frontage 24)
(define depth 10)
(define storey-height 3)

;; An outline tells how far a balcony reaches, x metres along the front on a given storey.
(define (wave x storey)
  (+ 2.4 (* 1.4 (sin (+ (/ x 1.6) (* 0.9 storey))))))

(define (swell x storey)
  (+ 1 (* 3 (exp (- (sqr (/ (- x (* frontage (/ storey (+ storeys 1)))) 4)))))))

(define (ripple x storey)
  (+ 2.2 (* 1.4 (exp (/ x -14)) (cos (+ x (* pi storey))))))

(define outlines (hash "wave" wave "swell" swell "ripple" ripple))

(define concrete (create-layer "Concrete" (rgb 238 234 224)))
(define glazing (create-layer "Glazing" (rgb 128 170 192)))
(define railings (create-layer "Railings" (rgb 190 96 52)))

;; The front of a storey's slab.
(define (edge outline storey)
  (for/list ([x (division 0 frontage 60)])
    (xyz x (- (outline x storey)) (* storey storey-height))))

;; A slab runs from its edge back through the building.
(define (floor-slab points)
  (define (behind p) (xyz (cx p) depth (cz p)))
  (define back (line (last points) (behind (last points)) (behind (first points)) (first points)))
  (extrusion (surface (spline points) back) -0.3))

(define (railing points)
  (define feet (for/list ([p (cdr (drop-right points 1))]) (+y p 0.1)))
  (for ([foot feet]) (cylinder foot 0.03 1))
  (sweep (spline (for/list ([foot feet]) (+z foot 1))) (surface-circle (u0) 0.06)))

(define (building outline)
  (for ([storey (in-range 1 (+ storeys 1))])
    (define below (z (* (- storey 1) storey-height)))
    (with-current-layer glazing
      (box (+xy below 0.3 0.3) (- frontage 0.6) (- depth 0.6) (- storey-height 0.3)))
    (with-current-layer concrete
      (floor-slab (edge outline storey))
      (for* ([x (division 0 (- frontage 0.3) 6)] [y (list 0 (- depth 0.3))])
        (box (+xy below x y) 0.3 0.3 (- storey-height 0.3))))
    (when (< storey storeys)
      (with-current-layer railings (railing (edge outline storey))))))

(building (hash-ref outlines (choice "outline" '("wave" "swell" "ripple"))))

(view (xyz 44 -40 31) (xyz 12 2 9) 50)
