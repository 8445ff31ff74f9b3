#lang racket
;; A rose window, set out with compasses: a ring of lancets, a ring of foiled roundels, and an eye.
;;
;;   stele run examples/rose-window.rkt -p petals=12 -o rose-window.svg -o rose-window.tex

(require rosetta)

(units "mm")

(define petals (slider "petals" 16 #:min 10 #:max 20 #:step 2))
(define bar (slider "bar" 1.8 #:min 1 #:max 3)) ; the width of the stone between two lights
(define radius 80)

(define stone (create-layer "Stone" (rgb 48 44 50)))
(define mouldings (create-layer "Mouldings" (rgb 214 200 172)))
(define sapphire (create-layer "Sapphire" (rgb 44 92 196)))
(define azure (create-layer "Azure" (rgb 96 170 224)))
(define ruby (create-layer "Ruby" (rgb 204 40 64)))
(define gold (create-layer "Gold" (rgb 236 176 48)))

(define half-petal (/ pi petals))

;; n equal circles that touch each other, inside a circle of radius r, have this radius.
(define (lobe-radius n r)
  (/ r (+ 1 (/ (sin (/ pi n))))))

;; A trefoil, a quatrefoil and so on: lobes about a disc that fills the space between them.
(define (foil n center r angle)
  (define lobe (lobe-radius n r))
  (union (surface-circle center (* 0.9 (- r lobe) (cos (/ pi n))))
         (for/list ([phi (division angle (+ angle 2pi) n #f)])
           (surface-circle (+pol center (- r lobe) phi) (* 1.04 lobe)))))

;; The roundels touch each other and the rim. Each lancet points at the gap between two of them.
(define roundel (lobe-radius petals radius))
(define roundel-ring (- radius roundel))
(define eye (* 0.22 radius))

;; Two straight sides close in a pointed arch, and each arc of it is struck from the opposite springing.
(define (lancet frame)
  (define (half-width x) (- (* x (tan half-petal)) (/ bar 2)))
  (define sill (+ eye bar))
  (define springing (- roundel-ring (* 1.85 roundel)))
  (define w (half-width springing))
  (surface (line (+xy frame springing w)
                 (+xy frame sill (half-width sill))
                 (+xy frame sill (- (half-width sill)))
                 (+xy frame springing (- w)))
           (arc (+xy frame springing w) (* 2 w) -pi/2 pi/3)
           (arc (+xy frame springing (- w)) (* 2 w) pi/6 pi/3)))

;; One frame for each petal, with x along the middle of its lancet.
(define frames
  (map-division (λ (phi) (loc-from-o-phi (u0) (+ pi/2 phi))) 0 2pi petals #f))

(define (roundel-center frame)
  (+pol frame roundel-ring half-petal))

(define (petal frame blue)
  (list (with-current-layer blue
          (lancet frame))
        (with-current-layer ruby
          (foil 4 (roundel-center frame) (- roundel bar) half-petal))
        (with-current-layer gold
          (surface-circle (+x frame (- radius (* 0.3 roundel))) (* 0.16 roundel)))))

(define lights
  (list (for/list ([frame frames] [blue (in-cycle (list sapphire azure))])
          (petal frame blue))
        (with-current-layer gold
          (foil (/ petals 2) (u0) (- eye bar) pi/2))))

;; The stone is one plate, pierced by every light.
(with-current-layer stone
  (subtraction (surface-circle (u0) (+ radius (* 3 bar))) lights))

(with-current-layer mouldings
  (for ([frame frames])
    (circle (roundel-center frame) (- roundel (/ bar 4))))
  (for ([r (list eye (+ radius (/ bar 2)) (+ radius (* 2 bar)))])
    (circle (u0) r)))

;; A shape that was used as a tool is drawn only if the script returns it: so this glazes the window.
lights
