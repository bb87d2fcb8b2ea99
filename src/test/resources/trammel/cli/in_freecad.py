"""Checks written documents and the macro in FreeCAD itself. TRAMMEL_MACRO names an installed copy of the macro."""
import json
import math
import os
import runpy
import subprocess
import sys
import tempfile
import unittest

sys.path.append("/usr/lib/freecad-python3/lib")
import FreeCAD
import Part
from Sketcher import Constraint

MACRO = runpy.run_path(os.environ["TRAMMEL_MACRO"])
START, END, CENTRE = 1, 2, 3
X_AXIS, ORIGIN = -1, (-1, 1)


def at(x, y):
    return FreeCAD.Vector(x, y, 0)


def line(x1, y1, x2, y2):
    return Part.LineSegment(at(x1, y1), at(x2, y2))


def circle(x, y, radius, up=1):
    return Part.Circle(at(x, y), FreeCAD.Vector(0, 0, up), radius)


def numbers(sketch):
    """Every number that places the sketch's geometry."""
    found = []
    for each in sketch.Geometry:
        spots = [at(each.X, each.Y)] if isinstance(each, Part.Point) else each.toShape().discretize(5)
        found += [coordinate for spot in spots for coordinate in spot]
    return found


class InFreeCad(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(lambda: [FreeCAD.closeDocument(name) for name in FreeCAD.listDocuments()])
        self.old, self.new = (os.path.join(folder.name, name) for name in ("old.FCStd", "new.FCStd"))
        self.document = FreeCAD.newDocument()
        self.document.UndoMode = 1

    def sketch(self, name, geometry, constraints, **formulas):
        """A constraint that is followed by a name gets that name, and the formula that is given for it."""
        sketch = self.document.addObject("Sketcher::SketchObject", name)
        sketch.addGeometry(geometry)
        for each in constraints:
            if isinstance(each, str):
                sketch.renameConstraint(sketch.ConstraintCount - 1, each)
            else:
                sketch.addConstraint(Constraint(*each))
        for dimension, formula in formulas.items():
            sketch.setExpression("Constraints." + dimension, formula)
        return sketch

    def sheet(self, **cells):
        sheet = self.document.addObject("Spreadsheet::Sheet", "Sheet")
        sheet.Label = "My sizes"
        for row, (alias, content) in enumerate(cells.items(), 1):
            sheet.set(f"B{row}", content)
            sheet.setAlias(f"B{row}", alias)
        self.document.recompute()
        return sheet

    def triangle(self, **formulas):
        """Its apex is at (18, 24)."""
        return self.sketch(
            "Triangle",
            [line(0, 0, 50, 0), line(50, 0, 18, 24), line(18, 24, 0, 0)],
            [("Coincident", i, END, (i + 1) % 3, START) for i in range(3)]
            + [("Coincident", 0, START, *ORIGIN), ("Horizontal", 0), ("DistanceX", 0, 50.0), "span"]
            + [("Distance", 1, 40.0), "rafter", ("Distance", 2, 30.0), "post"],
            **formulas,
        )

    def disc(self, name, formula):
        return self.sketch(name, [circle(0, 0, 1)], [("Coincident", 0, CENTRE, *ORIGIN), ("Radius", 0, 1.0), "size"], size=formula)

    def trammel(self, *words):
        done = subprocess.run(MACRO["COMMAND"] + list(words), capture_output=True, encoding="utf-8", timeout=300)
        self.assertEqual(done.returncode, 0, done.stderr)
        return done

    def save(self):
        self.document.recompute()
        self.assert_valid(self.document)
        self.document.saveAs(self.old)

    def edit(self, *options):
        """The written document, once FreeCAD has recomputed it and moved none of its sketches."""
        self.save()
        self.answer = self.trammel("solve", self.old, "-o", self.new, "--json", *options)
        document = FreeCAD.openDocument(self.new)
        sketches = document.findObjects("Sketcher::SketchObject")
        written = [numbers(each) for each in sketches]
        document.recompute()
        self.assert_valid(document)
        for sketch, before in zip(sketches, written):
            self.assertEqual(sketch.solve(), 0)
            self.assert_near(numbers(sketch), before)
        return document

    def assert_valid(self, document):
        self.assertEqual([each.Name for each in document.Objects if not each.isValid()], [])

    def assert_near(self, actual, expected):
        self.assertEqual(len(actual), len(expected))
        self.assertLess(max(abs(a - b) for a, b in zip(actual, expected)), 1e-6, (actual, expected))

    def assert_point(self, sketch, element, position, x, y):
        self.assert_near(list(sketch.getPoint(element, position))[:2], [x, y])


class Written(InFreeCad):
    def test_one_cell_drives_two_sketches_and_the_solid(self):
        self.sheet(span="=5 cm", bore="=span / 10")
        solid = self.document.addObject("Part::Extrusion", "Solid")
        solid.Base, solid.Dir, solid.Solid = self.triangle(span="<<My sizes>>.span"), FreeCAD.Vector(0, 0, 1), True
        self.disc("Disc", "Sheet.bore")
        document = self.edit("--set", "span=30")
        self.assertEqual(document.Sheet.getContents("B1").replace(" ", ""), "=3cm")
        self.assertAlmostEqual(document.Disc.Geometry[0].Radius, 3)
        self.assertAlmostEqual(document.Solid.Shape.Volume, 20 * math.sqrt(500))

    def test_a_reference_dimension_drives_another_sketch(self):
        triangle = self.triangle()
        triangle.toggleDriving(triangle.addConstraint(Constraint("DistanceY", 1, END, 24.0)))
        triangle.renameConstraint(triangle.ConstraintCount - 1, "rise")
        self.disc("Disc", "Triangle.Constraints.rise / 2")
        document = self.edit("--set", "span=48", "--set", "rafter=30")
        self.assertAlmostEqual(document.Disc.Geometry[0].Radius, 9)

    def test_a_dimension_that_is_set_leaves_its_formula(self):
        self.sheet(unit="10")
        self.triangle(span="Sheet.unit * 5", post="Sheet.unit * 3")
        document = self.edit("--set", "span=45")
        self.assertEqual([path for path, _ in document.Triangle.ExpressionEngine], [".Constraints.post"])
        self.assertAlmostEqual(document.Triangle.Geometry[0].length(), 45)

    def test_freecad_stays_on_every_branch(self):
        """Each branch turns round a tangency or a right angle whose sense FreeCAD has recorded."""
        self.sketch(
            "Hook",
            [line(0, 0, 20, 0), Part.ArcOfCircle(circle(20, 5, 5, up=-1), math.pi, 1.5 * math.pi), line(25, 5, 31, 5)],
            [("Coincident", 0, START, *ORIGIN), ("Horizontal", 0), ("DistanceX", 0, 20.0), ("Radius", 1, 5.0)],
        )
        hook = self.document.Hook
        hook.addConstraint([Constraint("Tangent", 0, END, 1, START), Constraint("Perpendicular", 1, END, 2, START)])
        hook.addConstraint([Constraint("Horizontal", 2), Constraint("Distance", 2, 6.0)])
        self.save()
        figures = [json.loads(each) for each in self.trammel("enumerate", self.old, "--json").stdout.splitlines()]
        self.assertEqual(len(figures), 8)
        for figure in figures[1::2]:
            document = self.edit("--branch", figure["branch"])
            self.assert_point(document.Hook, 2, END, *figure["points"]["g3_end"])
            self.assert_point(document.Hook, 1, CENTRE, *figure["points"]["g2_centre"])
            FreeCAD.closeDocument(document.Name)

    def test_a_double_root_is_not_taken_for_a_redundancy(self):
        self.sketch(
            "Wheel",
            [circle(0, 4, 4), Part.Point(at(0.01, 0))],
            [("DistanceX", 0, CENTRE, 0.0), ("Radius", 0, 4.0), "size", ("Tangent", 0, X_AXIS)]
            + [("PointOnObject", 1, START, X_AXIS), ("PointOnObject", 1, START, 0)],
        )
        self.assert_point(self.edit("--set", "size=7").Wheel, 0, CENTRE, 0, 7)

    def test_conics_and_splines(self):
        spline = Part.BSplineCurve([at(0, 0), at(4, 9), at(12, 9), at(20, 0)])
        curves = [
            Part.ArcOfEllipse(Part.Ellipse(at(40, 0), 8, 3), 0.3, 2),
            Part.ArcOfHyperbola(Part.Hyperbola(at(60, 0), 5, 3), -0.5, 0.7),
            Part.ArcOfParabola(Part.Parabola(at(82, 0), at(80, 0), FreeCAD.Vector(0, 0, 1)), -3, 4),
            spline,
        ]
        sketch = self.sketch("Curves", curves, [])
        for index in range(len(curves)):
            sketch.exposeInternalGeometry(index)
        ends = [(0, CENTRE, 0, END), (1, CENTRE, 1, END), (2, CENTRE, 2, END), (3, START, 3, END)]
        options = []
        for index, pair in enumerate(ends):
            rise = sketch.getPoint(*pair[2:]).y - sketch.getPoint(*pair[:2]).y
            sketch.renameConstraint(sketch.addConstraint(Constraint("DistanceY", *pair, rise)), f"rise{index}")
            options += ["--set", f"rise{index}={rise + 1}"]
        written = self.edit(*options).Curves
        points = json.loads(self.answer.stdout)["points"]
        for index in range(len(curves)):
            self.assert_point(written, index, START, *points[f"g{index + 1}_start"])
            self.assert_point(written, index, END, *points[f"g{index + 1}_end"])

    def test_formulas_follow_as_freecad_computes_them(self):
        self.sheet(first="2.5", second="=-7", third="=first * 1 in", fourth="3/4")
        box = self.document.addObject("Part::Box", "Box")
        box.setExpression("Length", "Sheet.third")
        box.setExpression(".Placement.Base.y", "Sheet.first * 2")
        box.setExpression(".Placement.Rotation.Angle", "Sheet.first * 10 deg")
        box.addProperty("App::PropertyInteger", "Count")
        box.setExpression("Count", "Sheet.first * 3")
        formulas = [
            "Box.Length / 2 + 1 ft",
            "Box.Placement.Base.y + Box.Count * 1 mm",
            "sin(Box.Placement.Rotation.Angle)",
            "Sheet.second % Sheet.first + abs(mod(Sheet.second; Sheet.first))",
            "round(Sheet.first) + ceil(Sheet.first) + floor(Sheet.first) - trunc(-Sheet.first)",
            "Sheet.first > 3 ? 8 : Sheet.first == 2.5 ? 2 : 1",
            "-Sheet.first ^ 2 ^ Sheet.fourth",
            "hypot(Sheet.first; 2; 3) + cath(9; Sheet.first) + log10(Sheet.first) + tanh(Sheet.first)",
            "stddev(Sheet.first; 1; 9) + average(Sheet.first; 4) + count(1; 2)",
            "atan2(Sheet.first; 2) / 1 deg + sinh(Sheet.first) + cosh(1)",
        ]
        self.document.recompute()
        for index, formula in enumerate(formulas):
            self.disc(f"Disc{index}", formula)
        self.edit("--set", "first=3.4")
        self.assertNotIn("warning", self.answer.stderr)
        self.assertEqual(len(self.answer.stdout.splitlines()), len(formulas))


class Macro(InFreeCad):
    def session(self, **formulas):
        self.triangle(**formulas)
        self.document.recompute()
        return MACRO["Session"](self.document.Triangle)

    def assert_undone_at_once(self, before):
        self.assertEqual(self.document.UndoCount, 1)
        self.document.undo()
        self.document.recompute()
        self.assert_near(numbers(self.document.Triangle), before)

    def test_a_change_keeps_the_figure_and_the_formulas(self):
        self.sheet(span="=50 mm")
        disc = self.disc("Disc", "Sheet.span / 10")
        session = self.session(span="Sheet.span")
        before = numbers(session.sketch)
        self.assertEqual(session.dimensions(), {"span": 50, "rafter": 40, "post": 30})
        session.set("span", "1.4cm")
        self.assert_valid(self.document)
        self.assert_point(session.sketch, 1, END, -18, 24)
        self.assertAlmostEqual(disc.Geometry[0].Radius, 1.4)
        self.assertEqual(len(session.sketch.ExpressionEngine), 1)
        self.assert_undone_at_once(before)
        self.assertEqual(self.document.Sheet.span.Value, 50)
        self.assertAlmostEqual(disc.Geometry[0].Radius, 5)

    def test_a_value_past_the_safe_range_changes_nothing(self):
        session = self.session()
        self.assertIn("from 10 to 70", session.safe_range("span"))
        with self.assertRaisesRegex(MACRO["Refused"], "no figure"):
            session.set("span", 80)
        self.assertEqual(self.document.UndoCount, 0)

    def test_stepping_comes_round_to_the_first_figure(self):
        session = self.session()
        before = numbers(session.sketch)
        self.assertEqual(session.next_figure(), "Figure 1 of 2")
        self.assert_point(session.sketch, 1, END, 18, -24)
        self.assert_undone_at_once(before)
        self.document.redo()
        self.assertEqual(session.next_figure(), "Figure 2 of 2")
        self.assert_near(numbers(session.sketch), before)


if __name__ == "__main__":
    unittest.main()
