// The shapes of the server's answers. Positions are the figure's own: millimetres, y upwards.

/** @typedef {[number, number]} Xy */

/**
 * @typedef {object} Label
 * @property {string} text
 * @property {Xy} at
 * @property {Xy} anchor what it speaks of; the distance from there in pixels is kept at any scale
 * @property {number} angle
 * @property {number} size
 */

/**
 * @typedef {object} Mark
 * @property {'point'|'segment'|'line'|'circle'|'arc'|'polyline'|'label'|'annotation'} kind
 * @property {string} name
 * @property {number} line
 * @property {string} role
 * @property {number[]} at x y, then by kind: the other end; a direction; a radius, start and sweep; more positions
 * @property {boolean} [construction]
 * @property {number} [choice] the number of the rival that it is part of
 * @property {boolean} [dimension]
 * @property {number[][]} [strokes]
 * @property {number[][]} [arrows] each a tip and a direction
 * @property {Label[]} [labels]
 */

/**
 * @typedef {object} Scene
 * @property {Mark[]} marks
 * @property {number[]} extent the box around the geometry: left, bottom, right, top
 * @property {number[]} page the box around its dimensions and names too
 * @property {number} scale the pixels to a millimetre for which those were laid out
 * @property {number} omitted how many constraints found no room
 */

/**
 * @typedef {object} Frame one picture of a gesture: a whole scene, or what has moved since the last
 * @property {number} [frame] its number, if there is a picture
 * @property {Scene} [scene]
 * @property {number[]} [moved] positions among the last frame's marks
 * @property {number[][]} [to] the new `at` of each
 * @property {number[]} [extent]
 * @property {string} [problem] why there is none
 */

/**
 * @typedef {object} Candidate
 * @property {number} number
 * @property {string} words
 * @property {string} figures how many lie below it, in words
 * @property {boolean} dead
 * @property {boolean} current
 */

/**
 * @typedef {object} Layer
 * @property {number} index
 * @property {string} name
 * @property {string} words
 * @property {string[]} aids a sentence for each aid that it is first to need
 * @property {string[]} twins the other names of its point
 * @property {boolean} alias whether it only gives another name to the point of an earlier layer
 * @property {string} text its definitions
 * @property {boolean} stop whether it has a breakpoint
 * @property {boolean} inTree whether it is near enough to the position for its rivals to be known
 * @property {boolean} unsearched whether it may have rivals that would take long to find
 * @property {Candidate[]} candidates empty unless it is in the tree and has a choice
 */

/** @typedef {{name: string, value: number, line: number, angle: boolean, formula: string}} Dimension */

/**
 * @typedef {object} Range the values of a dimension at which the branch has a figure
 * @property {{from: number|null, to: number|null}[]} intervals null stands for no end
 * @property {{from: number|null, to: number|null}[]} shape the stretch in which the figure keeps its shape too, if there is one
 * @property {number} period after how much they repeat, or 0
 * @property {string} words
 * @property {string} details
 */

/** @typedef {{line: number, column: number, message: string}} Fault */
/** @typedef {{tone: 'good'|'free'|'warning'|'bad'|'plain', text: string, lines: number[]}} Finding */

/**
 * @typedef {object} State
 * @property {number} revision changes whenever anything else does
 * @property {number} loads how often the file has been read again
 * @property {string} file
 * @property {string} document the extension of the CAD document that the sketch belongs to; empty if none
 * @property {boolean} writable whether saving goes to the file, rather than to a download
 * @property {boolean} spatial whether its points have three coordinates
 * @property {boolean} unsaved
 * @property {boolean} clash whether the file has changed under unsaved work
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 * @property {string} text
 * @property {Fault[]} faults
 * @property {Finding[]} findings
 * @property {number[]} redundant
 * @property {number[]} conflicting
 * @property {number} treeKey changes whenever the set of figures may have
 * @property {string} branch
 * @property {number} position the layer on offer; `layerCount` once all are placed
 * @property {number} reach the furthest that the position can go on this branch
 * @property {number} layerCount
 * @property {Layer[]} layers those around the position
 * @property {{id: number, text: string}[]} breakpoints those that are not on one layer
 * @property {Dimension[]} dimensions
 * @property {Scene} scene
 * @property {string} notice
 * @property {{curve: string, end: string}} [drawn] after a drawing, what the next can go on from
 */

/** @typedef {{names: string[], lines: number[], layer?: number, words: string, loci: Mark[]}} Explanation */
/** @typedef {{predicate: string, value?: string}} Offer a constraint that fits; a dimension has its present value */
/** @typedef {{word: string, value: string, marks: Mark[]}} Kind a dimension that fits what was clicked */

/**
 * @typedef {object} Aim what a click would draw
 * @property {Mark[]} [marks]
 * @property {string[]} [inferred] the constraints that it would add, in words
 * @property {string[]} [partners] the objects that they speak of
 * @property {Record<string, number>} [readings] the number that each field stands at
 * @property {string} [problem] why it would draw nothing
 */

/** @typedef {Record<string, string|number|boolean>} Parameters */

export {};
