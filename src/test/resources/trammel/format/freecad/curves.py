"""Draws fully constrained sketches of conics and splines in FreeCAD, edits them, and records its figures.

    freecadcmd curves.py

writes curves-VERSION.FCStd and curves-VERSION.txt into the current directory, for FreeCadCurvesTest. Each sketch has one
curve and several relations; with RELATIONS_PER_SKETCH=1 in the environment, each pair has a sketch of its own. A relation
that this version of FreeCAD does not have for a curve is passed over.
"""
import math
import os
import sys

import FreeCAD
import Part
from FreeCAD import Vector
from Sketcher import Constraint

VERSION = ".".join(FreeCAD.Version()[:2])
MODERN = not VERSION.startswith("0.")
START, END, CENTRE = 1, 2, 3
DIMENSIONS = ("Distance", "DistanceX", "DistanceY", "Radius", "Weight", "Angle", "SnellsLaw")
UP = Vector(0, 0, 1)
POLES = [Vector(1, 2), Vector(12, -3), Vector(24, 6), Vector(21, 19), Vector(9, 25), Vector(-4, 16)]


def turned(vector, degrees):
    return FreeCAD.Rotation(UP, degrees).multVec(vector)


def placed(conic):
    conic.rotate(FreeCAD.Placement(Vector(), FreeCAD.Rotation(UP, 25)))
    conic.translate(Vector(7, 4))
    return conic


def spline(poles, counts, knots, periodic, degree, weights=None):
    curve = Part.BSplineCurve()
    curve.buildFromPolesMultsKnots(poles, counts, knots, periodic, degree, weights or [1.0] * len(poles))
    return curve


CURVES = {
    "ellipse": lambda: placed(Part.Ellipse(Vector(), 15, 9)),
    "elliptic_arc": lambda: Part.ArcOfEllipse(placed(Part.Ellipse(Vector(), 15, 9)), 0.4, 4.1),
    "reversed_arc": lambda: Part.ArcOfEllipse(Part.Ellipse(Vector(19, 13), Vector(10, 0), Vector(7, 4)), 0.5, 3.9),
    "hyperbola": lambda: Part.ArcOfHyperbola(placed(Part.Hyperbola(Vector(), 9, 7)), -1.1, 1.4),
    "parabola": lambda: Part.ArcOfParabola(placed(Part.Parabola(Vector(5, 0), Vector(), UP)), -11, 14),
    "bezier": lambda: spline(POLES[:4], [4, 4], [0, 1], False, 3),
    "rational": lambda: spline(POLES, [4, 1, 1, 4], [0, 1, 2.5, 4], False, 3, [1.1, 2, 0.7, 1.4, 0.9, 1.2]),
    "periodic": lambda: spline(POLES, [1] * 7, [0, 1, 2, 3.5, 4, 5, 6], True, 3),
    "seamed": lambda: spline(POLES, [2, 1, 2, 1, 2], [0, 1, 2.5, 3, 4], True, 3, [1.1, 2, 0.7, 1.4, 0.9, 1.2]),
}


def is_spline(curve):
    return isinstance(curve, Part.BSplineCurve)


def has_ends(curve):
    return not curve.isClosed()


class Drawing:
    """A sketch whose first element is the curve, or that links to it."""

    def __init__(self, document, name, curve, outside):
        self.sketch = document.addObject("Sketcher::SketchObject", name)
        self.share = 0.13
        self.flips = set()
        if outside:
            source = document.addObject("Part::Feature", name + "_edge")
            source.Shape = curve.toShape()
            self.sketch.addExternal(source.Name, "Edge1")
            self.id = -3
        else:
            self.id = self.exposed(curve)
        self.curve = curve
        self.own = len(self.sketch.Geometry)

    def add(self, geometry):
        return self.sketch.addGeometry(geometry)

    def exposed(self, curve):
        index = self.add(curve)
        self.sketch.exposeInternalGeometry(index)
        if is_spline(curve) and curve.isRational():
            # Exposing may hold the weights equal.
            for number, c in reversed(list(enumerate(self.sketch.Constraints))):
                if c.Type in ("Equal", "Weight") and c.First > index:
                    self.sketch.delConstraint(number)
        if isinstance(curve, Part.ArcOfHyperbola):
            # FreeCAD swaps the ends of the minor axis each time that it solves.
            self.flips.add(index + 2)
        return index

    def rule(self, *arguments):
        return self.sketch.addConstraint(Constraint(*arguments))

    def spot(self):
        """A new place on the curve, and the direction there."""
        self.share = (self.share + 0.31) % 0.8 + 0.03
        at = self.curve.FirstParameter + self.share * (self.curve.LastParameter - self.curve.FirstParameter)
        return self.curve.value(at), self.curve.tangent(at)[0]

    def end(self, position):
        """An end of the curve, and the direction that leads away from it."""
        at = self.sketch.getPoint(self.id, position)
        first = (self.curve.value(self.curve.FirstParameter) - at).Length < 1e-6
        return at, self.curve.tangent(self.curve.FirstParameter if first else self.curve.LastParameter)[0] * (-1 if first else 1)

    def leaving(self, kind, at, way):
        """A new curve that starts at a place, in a direction."""
        left = turned(way, 90)
        if kind == "line":
            return self.add(Part.LineSegment(at, at + way * 8))
        if kind == "arc":
            heading = math.atan2(-left.y, -left.x)
            return self.add(Part.ArcOfCircle(Part.Circle(at + left * 4, UP, 4), heading, heading + 1.3))
        if kind == "spline":
            return self.exposed(spline([at, at + way * 4, at + way * 6 + left * 5], [3, 3], [0, 1], False, 2))
        axis = turned(way, -math.degrees(math.atan2(3 * math.cos(0.7), -6 * math.sin(0.7))))
        centre = at - axis * 6 * math.cos(0.7) - turned(axis, 90) * 3 * math.sin(0.7)
        return self.exposed(Part.ArcOfEllipse(Part.Ellipse(centre + axis * 6, centre + turned(axis, 90) * 3, centre), 0.7, 2.6))

    def crossing(self, kind, degrees):
        """A new curve and a point where it meets the curve at an angle."""
        at, way = self.spot()
        way = turned(way, degrees)
        if kind == "line":
            other = self.add(Part.LineSegment(at - way * 3, at + way * 6))
        else:
            other = self.add(Part.Circle(at + turned(way, 90) * 3, UP, 3))
        point = self.add(Part.Point(at))
        self.rule("PointOnObject", point, START, other)
        if not is_spline(self.curve):
            self.rule("PointOnObject", point, START, self.id)
        return other, point


def on(d):
    d.rule("PointOnObject", d.add(Part.Point(d.spot()[0])), START, d.id)


def grazing(d):
    at, way = d.spot()
    d.rule("Tangent", d.add(Part.LineSegment(at - way * 3, at + way * 6)), d.id)


def through(rule, kind):
    def relate(d):
        other, point = d.crossing(kind, 0 if rule == "Tangent" else 90)
        d.rule(rule + "ViaPoint", d.id, other, point, START)
    return relate


def angle(kind, curve_first):
    def relate(d):
        other, point = d.crossing(kind, 55)
        pair = (d.id, other) if curve_first else (other, d.id)
        at = d.sketch.getPoint(point, START)
        if is_spline(d.curve):
            value = math.radians(55)
        else:
            value = d.sketch.calculateAngleViaPoint(*pair, at.x, at.y)
        d.rule("AngleViaPoint", *pair, point, START, value)
    return relate


def end_on_curve(rule, kind):
    def relate(d):
        at, way = d.spot()
        d.rule(rule, d.leaving(kind, at, turned(way, 0 if rule == "Tangent" else 90)), START, d.id)
    return relate


def end_to_end(rule, kind, position):
    def relate(d):
        at, way = d.end(position)
        other = d.leaving(kind, at, turned(way, 0 if rule == "Tangent" else 90))
        # As in FreeCAD's editor, a spline comes first.
        leads = is_spline(d.curve) or (kind != "spline" and position == START)
        d.rule(rule, *((d.id, position, other, START) if leads else (other, START, d.id, position)))
    return relate


def equal(d):
    twin = d.curve.copy()
    twin.rotate(FreeCAD.Placement(Vector(30, 5), FreeCAD.Rotation(UP, 40)))
    d.rule("Equal", d.id, d.exposed(twin))


def axes(d):
    for index, geometry in enumerate(d.sketch.Geometry[:3]):
        if isinstance(geometry, Part.LineSegment):
            d.rule("Distance", index, geometry.length())


def refraction(d):
    at, way = d.spot()
    arriving = d.add(Part.LineSegment(at - turned(way, 40) * 7, at))
    leaving = d.add(Part.LineSegment(at, at + turned(way, 60) * 6))
    d.rule("Coincident", arriving, END, leaving, START)
    d.rule("PointOnObject", arriving, END, d.id)
    d.rule("SnellsLaw", arriving, END, leaving, START, d.id, math.cos(math.radians(40)) / math.cos(math.radians(60)))


def at_knot(number, joined):
    def relate(d):
        at = d.curve.getKnot(number + 1)
        knot = 1 + d.curve.NbPoles + number
        line = d.leaving("line", d.curve.value(at) - d.curve.tangent(at)[0] * (0 if joined else 3), d.curve.tangent(at)[0])
        d.rule("Tangent", knot, START, line, *([START] if joined else []))
    return relate


def block(d):
    """Blocks the curve in place of its own dimensions."""
    for number, c in reversed(list(enumerate(d.sketch.Constraints))):
        if c.Type in DIMENSIONS and c.First < d.own:
            d.sketch.delConstraint(number)
    d.rule("Block", d.id)


def conic(curve):
    return not is_spline(curve)


def anywhere(curve):
    return conic(curve) or MODERN


def knotted(curve):
    return MODERN and is_spline(curve) and curve.NbKnots > 3


# A name, the curves that can have it, and how it is drawn. Those at ends take turns between the two.
RELATIONS = [
    ("on", anywhere, on),
    ("joint_line", has_ends, end_to_end("Tangent", "line", START)),
    ("joint_arc", has_ends, end_to_end("Tangent", "arc", END)),
    ("touch_line", anywhere, through("Tangent", "line")),
    ("square_circle", anywhere, through("Perpendicular", "circle")),
    ("angle_line", anywhere, angle("line", True)),
    ("joint_spline", has_ends, end_to_end("Tangent", "spline", START)),
    ("joint_ellipse", has_ends, end_to_end("Tangent", "ellipse", END)),
    ("grazing", lambda curve: isinstance(curve, (Part.Ellipse, Part.ArcOfEllipse)), grazing),
    ("knot", knotted, at_knot(1, False)),
    ("equal", conic, equal),
    ("touch_circle", anywhere, through("Tangent", "circle")),
    ("corner_line", has_ends, end_to_end("Perpendicular", "line", START)),
    ("corner_spline", has_ends, end_to_end("Perpendicular", "spline", END)),
    ("angle_circle", anywhere, angle("circle", False)),
    ("square_line", anywhere, through("Perpendicular", "line")),
    ("knot_joint", knotted, at_knot(1, True)),
    ("refraction", conic, refraction),
    ("axes", conic, axes),
    ("line_leaves", anywhere, end_on_curve("Tangent", "line")),
    ("arc_meets", anywhere, end_on_curve("Perpendicular", "arc")),
    ("spline_leaves", conic, end_on_curve("Tangent", "spline")),
    ("ellipse_leaves", anywhere, end_on_curve("Tangent", "ellipse")),
]
HELD = [relation for relation in RELATIONS if relation[0] in ("on", "joint_line", "joint_arc", "touch_line")]


def positions(geometry):
    if isinstance(geometry, Part.Point):
        return {START: ""}
    if isinstance(geometry, Part.LineSegment):
        return {START: "_start", END: "_end"}
    if is_spline(geometry):
        return {}
    return {CENTRE: "_centre", **({START: "_start", END: "_end"} if has_ends(geometry) else {})}


def yields(d, number):
    """Whether a small change of a dimension moves the figure only a little. FreeCAD's test of rank lets others pass."""
    before, value = points(d), d.sketch.Constraints[number].Value
    try:
        d.sketch.setDatum(number, value + 0.01)
        after = points(d)
        d.sketch.setDatum(number, value)
    except ValueError:
        return False
    return all((after[name] - at).Length < 0.5 for name, at in before.items())


def complete(d):
    """Adds every coordinate and radius that is still free, in the order of drawing."""
    sketch = d.sketch
    poles = {c.First for c in sketch.Constraints if c.Type == "InternalAlignment"}
    for index, geometry in enumerate(sketch.Geometry):
        wishes = [(rule, index, position, getattr(sketch.getPoint(index, position), axis))
                  for position in positions(geometry) if index not in d.flips
                  for rule, axis in (("DistanceX", "x"), ("DistanceY", "y"))]
        if isinstance(geometry, Part.Circle):
            wishes.append(("Weight" if index in poles else "Radius", index, geometry.Radius))
        for wish in wishes:
            if sketch.FullyConstrained:
                return
            before = sketch.GeometryFacadeList
            number = d.rule(*wish)
            sound = sketch.solve() == 0 and yields(d, number)
            if not sound:
                sketch.delConstraint(number)
            sketch.GeometryFacadeList = before
            sketch.solve()


def points(d):
    """Each point, under the name that it has in Trammel."""
    found = {}
    for index, geometry in enumerate(d.sketch.Geometry):
        name = f"g{index + 1}"
        if index in d.flips:
            continue
        own = {name + suffix: d.sketch.getPoint(index, position) for position, suffix in positions(geometry).items()}
        if is_spline(geometry):
            names = [f"{name}_p{number + 1}" for number in range(geometry.NbPoles)]
            if has_ends(geometry):
                names[0], names[-1] = name + "_start", name + "_end"
            own.update(zip(names, geometry.getPoles()))
        elif hasattr(geometry, "MajorRadius"):
            own[name + "_major"] = geometry.Center + geometry.XAxis * geometry.MajorRadius
            own[name + "_minor"] = geometry.Center + turned(geometry.XAxis, 90) * geometry.MinorRadius
        elif hasattr(geometry, "Focal"):
            own[name + "_focus"] = geometry.Center + geometry.XAxis * geometry.Focal
        found.update(own)
    return found


def figure(d):
    return " ".join(f"{name}={at.x:.8f},{at.y:.8f}" for name, at in points(d).items())


def edit(d):
    """Changes every dimension a little, each by another amount."""
    sketch = d.sketch
    changes = []
    for number, c in enumerate(sketch.Constraints):
        if c.Type in DIMENSIONS:
            value = c.Value + 0.004 * math.sin(1 + 2.3 * number)
            sketch.setDatum(number, value)
            changes.append(f"a{number + 1}={math.degrees(value):.12f}" if c.Type == "Angle" else f"d{number + 1}={value:.12f}")
    if sketch.solve() != 0:
        raise ValueError("the edit has no figure")
    return " ".join(changes)


def sketches(document):
    size = int(os.environ.get("RELATIONS_PER_SKETCH", 6))
    for curve_name, make in CURVES.items():
        plans = [("", RELATIONS[first:first + size]) for first in range(0, len(RELATIONS), size)]
        for mode, relations in plans + [("blocked", HELD), ("outside", HELD)]:
            relations = [relation for relation in relations if relation[1](make())]
            if not relations and (mode or size == 1):
                continue
            name = f"{curve_name}_{mode or (relations[0][0] if relations else 'alone')}"
            if document.getObject(name):
                continue
            d = Drawing(document, name, make(), mode == "outside")
            for _, _, relate in relations:
                relate(d)
            if d.sketch.solve() == 0:
                complete(d)
            if mode == "blocked":
                block(d)
            if d.sketch.solve() == 0 and d.sketch.FullyConstrained:
                yield d
            else:
                print("FreeCAD cannot fully constrain", name, file=sys.stderr)
                document.removeObject(name)


def main():
    document = FreeCAD.newDocument("curves")
    drawings = list(sketches(document))
    document.saveAs(os.path.abspath(f"curves-{VERSION}.FCStd"))
    with open(f"curves-{VERSION}.txt", "w") as record:
        for d in drawings:
            try:
                record.write(f"{d.sketch.Name} | {edit(d)} | {figure(d)}\n")
            except ValueError as why:
                print("FreeCAD cannot edit", d.sketch.Name, why, file=sys.stderr)


main()
