// A guess outlives the numbers that it was made for: it follows its planes through edits, and
// comes back with a fleet that the visitor returns to.

import { filled, identityOf, planeNumbers } from "./table.js";

/** @import {Study} from "./study.js" */
/** @import {PlaneCells} from "./table.js" */

/** @typedef {{study: Study, rows: PlaneCells[]}} StudyOfRows */

const MOST_REMEMBERED = 100;

export class Guesses {
  /** @type {Map<string, {guess: number[], isBorrowed: boolean}>} by the numbers' digest */
  #left = new Map();

  /**
   * Gives the next study the guess that the visitor would expect to find there.
   * @param {StudyOfRows} from
   * @param {StudyOfRows} to
   */
  handOver(from, to) {
    const guess = from.study.guess.peek();
    const { isBorrowed } = from.study;
    this.#left.delete(from.study.digest);
    if (guess) this.#left.set(from.study.digest, { guess, isBorrowed });
    this.#left = new Map([...this.#left].slice(-MOST_REMEMBERED));

    const { tableOrder, digest } = to.study;
    const followed = guess ? follow(guess, from.rows, to.rows) : [];
    const remembered = followed.length < tableOrder.length && this.#left.get(digest);
    if (remembered) return to.study.takeGuess(remembered.guess, remembered.isBorrowed);
    if (!followed.length) return;
    const placed = new Set(followed);
    const newcomers = tableOrder.filter((row) => !placed.has(row));
    to.study.takeGuess([...followed, ...newcomers], isBorrowed);
  }
}

/**
 * An order of one table's planes, in the numbers of another, without those that have left.
 * @param {number[]} order
 * @param {PlaneCells[]} from
 * @param {PlaneCells[]} to
 */
function follow(order, from, to) {
  const planes = filled(from);
  const numbers = planeNumbers(to);
  return order.flatMap((row) => numbers.get(identityOf(planes[row])) ?? []);
}
