// The shapes that arp_core.bridge sends and takes. Orders list rows, first dropped first.

/** @typedef {[name: string, fuel: string, rate: string]} Row */
/** @typedef {{family: string, n: number, seed?: number, sigma?: number}} Recipe */

/**
 * @typedef {object} Source Where a fleet comes from: one of the first five fields.
 * @property {Row[]} [rows]
 * @property {string} [link]
 * @property {Recipe} [recipe]
 * @property {string} [content]
 * @property {File} [file]
 * @property {"point" | "comma"} [decimal]
 */

/**
 * @typedef {object} Fleet
 * @property {Row[]} rows
 * @property {string[]} notes
 * @property {string | null} link
 * @property {boolean} isLinkLong
 * @property {Recipe | null} recipe
 * @property {number} mostTrialPlanes
 */

/** @typedef {{log10: number, text: string}} Figure */

/**
 * @typedef {object} Progress
 * @property {"starting" | "splitting" | "proving" | "counting" | "done"} stage
 * @property {number | null} fraction
 * @property {boolean} isProven
 * @property {boolean} isOutOfMemory
 * @property {number} distance
 * @property {number} upperBound
 * @property {number} gap
 * @property {string | null} count
 * @property {Figure} atLeast
 * @property {number} seconds
 */

/**
 * @typedef {object} Estimate
 * @property {number} n
 * @property {string} category
 * @property {string} meaning
 * @property {number} m
 * @property {number} inflection_point
 * @property {number | null} m_bar
 * @property {number | null} heuristic_m
 * @property {number | null} greedy_distance
 * @property {string} advice
 * @property {Figure} allOrders
 * @property {Figure} worstCase
 * @property {Figure} indexBound
 * @property {Figure | null} heuristicBound
 */

/** @typedef {{order: number[], legs: number[], points: number[], handedOver: number[]}} Plan */
/** @typedef {{order: number[], distance: number, loss: number}} RankedOrder */

/**
 * @typedef {object} GrowthPoint
 * @property {number} k
 * @property {Figure} count
 * @property {boolean} isExact
 * @property {Figure} worstCase
 * @property {Figure | null} indexBound
 * @property {number} total
 */

/** @typedef {[load: number, fartherFactor: number, nearerFactor: number]} Duel */
/** @typedef {{farther: number, nearer: number, duels: Duel[]}} Violation */
/** @typedef {{rows: number[], violation: Violation | null, distance: number | null}} Trial */

/**
 * @typedef {object} Verdict
 * @property {number[] | null} order
 * @property {number} distance
 * @property {number} greedyDistance
 * @property {number | null} loss
 * @property {boolean | null} isOptimal
 * @property {Violation | null} violation
 */

/** @typedef {{message: string, isAmbiguous?: boolean, cell?: [number, string] | null}} Fault */

/**
 * @typedef {object} Values What each operation yields.
 * @property {Fleet} load
 * @property {{column?: string[], rows?: Row[], notes?: string[]}} paste
 * @property {{estimate?: Estimate, progress?: Progress, order?: number[] | null}} solve
 * @property {Plan} plan
 * @property {RankedOrder} best
 * @property {GrowthPoint} growth
 * @property {{trials: Trial[]}} trials
 * @property {Verdict} judge
 * @property {{text: string}} save
 */

export {};
