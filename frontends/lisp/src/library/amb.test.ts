import { expect, test } from "vitest";
import { expectBounds, failureOf, outputOf, runScript } from "../testing/scripts.ts";

test.each([
  [
    "the latest choice changes first",
    "(let* ([a (amb '(1 2 3))] [b (amb '(1 2 3))]) (if (= (+ a b) 5) (list a b) (fail)))",
    "'(2 3)",
  ],
  ["a later form can fail", "(define a (amb '(1 2 3))) (define b (* a a)) (when (< b 5) (fail)) b", "9"],
  [
    "through map and loops",
    "(define r (for/list ([i 2]) (map (λ (n) (amb (list n (- n)))) '(1 2)))) (unless (= (apply + (flatten r)) 0) (fail)) r",
    "'((1 2) (-1 -2))",
  ],
  ["an empty list fails", "(amb (amb '(() () (7))))", "7"],
  ["an endless sequence", "(let ([n (amb (in-naturals))]) (if (> (* n n) 50) n (fail)))", "8"],
  ["several values", "(let ([n (amb 1 2 3)]) (if (even? n) n (fail)))", "2"],
  [
    "output is made once, and stays",
    "(let () (display 'a) (let ([n (amb '(1 2 3))]) (display n) (when (< n 3) (fail))))",
    "a123",
  ],
  ["a handler does not see a failure", "(with-handlers ([void void]) (if (amb '(#f #t)) 'yes (fail)))", "'yes"],
  [
    "random numbers go on",
    "(let* ([a (random 100)] [n (amb '(1 2 3))] [b (random 100)]) (if (< n 3) (fail) (list a b)))",
    "'(15 96)",
  ],
  [
    "changes are undone",
    `(struct cell (n) #:mutable) (define-values (n v h c p) (values 0 (vector 0) (make-hash) (cell 0) (make-parameter 0)))
     (define next! (let ([count 0]) (λ () (set! count (+ count 1)) count)))
     (define k (begin (next!) (amb '(1 2 3))))
     (set! n (+ n k)) (vector-set! v 0 (+ k (vector-ref v 0))) (hash-set! h k k) (set-cell-n! c (+ k (cell-n c))) (p (+ k (p)))
     (when (< k 3) (fail))
     (list n v (hash->list h) (cell-n c) (p) (next!))`,
    "'(3 #(3) ((3 . 3)) 3 3 2)",
  ],
])("%s", async (_, text, output) => {
  expect(await outputOf(text)).toBe(output);
});

test("eight queens has its first solution in dictionary order", async () => {
  const text = `(define (safe? q placed) (for/and ([p placed] [d (in-naturals 1)]) (not (memv (- p q) (list 0 d (- d))))))
    (let place ([placed '()])
      (if (= (length placed) 8) (reverse placed)
          (let ([q (amb (range 1 9))]) (if (safe? q placed) (place (cons q placed)) (fail)))))`;
  expect(await outputOf(text)).toBe("'(1 5 8 6 3 7 2 4)");
});

test("a failed path draws nothing, and gives back its operands", async () => {
  const text = "(define b (box)) (define s (sphere)) (when (amb '(#t #f)) (move b (vx 9)) (delete-shape s) (fail))";
  expect((await runScript(text)).shapes).toHaveLength(2);
  await expectBounds(text, [-1, -1, -1], [1, 1, 1]);
});

test("a failed path reports nothing", async () => {
  const { run } = await runScript(`(report "before" 1) (when (amb '(#t #f)) (report "failed" 2) (fail))`);
  expect([...run.reports.keys()]).toEqual(["before"]);
});

test("a function picked as the model searches too", async () => {
  const { script } = await runScript("(define (pick) (let ([n (amb '(1 2))]) (box) (when (= n 1) (fail))))");
  expect(await script.model("pick")).toHaveLength(1);
});

test.each([
  ["(amb '(1 2))\n(list (fail))", "2:7", "fail: no choice is left to try"],
  ["(fail)", "1:1", "fail: no choice is left to try"],
  ["(amb '())", "1:1", "amb: no choice is left to try"],
  ["(amb (list later)) (define later 1)", "1:12", "later is used before it is defined"],
])("%s is an error", async (text, place, message) => {
  const failure = await failureOf(text);
  expect([failure.places[0], failure.message]).toEqual([place, message]);
});
