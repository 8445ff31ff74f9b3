#lang racket
;; A footbridge. Its deck curves one way, and hangs from an arch that leans the other.
;;
;;   stele run examples/footbridge.rkt -p span=60 -o footbridge.step

(require rosetta)

(define span (slider "span" 48 #:min 30 #:max 80))
(define hangers (slider "hangers" 17 #:min 5 #:max 31 #:step 1))

(define width 3.6)
(define clearance 3)

;; The deck turns through one radian, between two piers on the x axis.
(define radius (/ span 2 (sin 1/2)))
(define centre (yz (* radius (cos 1/2)) clearance))

(define way (arc centre radius (- -pi/2 1/2) 1))

;; Frames at equal steps along the deck. Their z points ahead, their y up, and their x to the inside of the bend.
(define (stations steps)
  (map-curve-length-division values way steps))

;; A slab on a keel.
(with-current-layer (create-layer "Deck" (rgb 214 208 196))
  (define edge (/ width 2))
  (sweep way
         (surface-polygon (x (- edge)) (x edge) (xy edge -0.12) (xy 0.4 -0.62) (xy -0.4 -0.62) (xy (- edge) -0.12))))

(with-current-layer (create-layer "Piers" (rgb 150 146 138))
  (for ([end (stations 1)])
    (define (course depth size)
      (surface-circle (+z (loc-in-world end) (- depth)) size))
    (loft (list (course clearance 2) (course 1.8 1.1) (course 0.62 1.3)))))

(with-current-layer (create-layer "Parapets" (rgb 90 98 106))
  (for ([side (list (- 0.1 (/ width 2)) (- (/ width 2) 0.1))])
    (sweep way (surface-circle (xy side 1.1) 0.05))
    (for ([station (stations 32)])
      (cylinder (+x station side) 0.025 (+xy station side 1.1)))))

;; The arch is a parabola that leans over the inside of the bend, as t runs from -1 to 1.
(define (on-arch t)
  (define rise (* 0.4 span (- 1 (sqr t))))
  (xyz (* t 0.46 span) (+ width (/ rise 4)) rise))

(define steel (create-layer "Steel" (rgb 244 244 240)))

;; It is stout at its feet, and slender at the crown.
(with-current-layer steel
  (loft (for/list ([t (division -1 1 4)])
          (define size (* span (+ 0.008 (* 0.008 (sqr t)))))
          (surface-ellipse (u0) size (* 0.7 size)))
        #:path (curve on-arch '(-1 1))))

;; Hangers fan out from it to the deck's inner edge.
(with-current-layer steel
  (for ([station (drop-right (drop (stations (+ hangers 3)) 2) 2)]
        [t (division -0.7 0.7 (- hangers 1))])
    (cylinder (+xy station (/ width 2) -0.06) 0.03 (on-arch t))))
