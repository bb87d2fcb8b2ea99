/**
 * FreeCAD's expression language. Evaluating a formula gives both its value and the same computation as an expression of
 * ours. It knows no document: a {@link trammel.format.freecad.formula.Scope} supplies the names.
 */
@NullMarked
package trammel.format.freecad.formula;

import org.jspecify.annotations.NullMarked;
