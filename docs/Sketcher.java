import java.awt.*;
import java.awt.event.*;
import java.awt.geom.*;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.*;
import trammel.*;
import trammel.Point;

/** A small sketcher. Run it with {@code java -cp target/trammel.jar docs/Sketcher.java [FILE]}. */
public class Sketcher extends JPanel {
    private static final String HELP = "Drag on paper or right-drag: draw. Drag an object: move it. Click, then f fix,"
            + " c coincident, h horizontal, v vertical, p perpendicular, e equal, l length, x delete. z undo";
    private static final double SCALE = 5;

    private final Editor editor;
    private final List<String> selected = new ArrayList<>();
    private Figure figure;
    private List<String> moving = List.of();
    private List<Constraint> conflicting = List.of();
    private String status = "";

    /** Where the button went down, the object there, and the pointer once it has moved. */
    private Point from;
    private String held;
    private Point to;
    private boolean drawing;

    public Sketcher(Sketch sketch) {
        editor = sketch.edit();
        edit(() -> {});
        MouseAdapter mouse = new MouseAdapter() {
            @Override public void mousePressed(MouseEvent event) {
                from = position(event);
                held = objectAt(from, false);
                drawing = held == null || SwingUtilities.isRightMouseButton(event);
            }

            @Override public void mouseDragged(MouseEvent event) {
                to = position(event);
                if (!drawing && editor.figure().isPresent()) figure = editor.drag(held, to.x(), to.y());
                repaint();
            }

            @Override public void mouseReleased(MouseEvent event) {
                if (to != null) edit(drawing ? Sketcher.this::drawSegment : editor::drop);
                else if (held == null) selected.clear();
                else if (!selected.remove(held)) selected.add(held);
                to = null;
                repaint();
            }
        };
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        addKeyListener(new KeyAdapter() {
            @Override public void keyTyped(KeyEvent event) {
                edit(() -> obey(event.getKeyChar()));
            }
        });
        setBackground(Color.WHITE);
        setFocusable(true);
    }

    private void drawSegment() {
        editor.add(more -> {
            String start = pointAt(from, more, "");
            return more.segment(freshName("s", ""), start, pointAt(to, more, start));
        });
    }

    /** The point that is there, or a new one. */
    private String pointAt(Point at, SketchBuilder more, String taken) {
        String name = objectAt(at, true);
        if (name == null) more.point(name = freshName("p", taken), at.x(), at.y());
        return name;
    }

    private String freshName(String prefix, String taken) {
        String text = editor.sketch().text() + taken;
        return IntStream.iterate(1, n -> n + 1).mapToObj(n -> prefix + n).filter(name -> !text.contains(name)).findFirst().get();
    }

    private void obey(char key) {
        String first = selected.isEmpty() ? "" : selected.get(0);
        String second = selected.size() < 2 ? "" : selected.get(1);
        switch (key) {
            case 'f' -> editor.add(more -> more.fix(first));
            case 'c' -> editor.add(more -> more.coincident(first, second));
            case 'h' -> editor.add(more -> more.horizontal(first));
            case 'v' -> editor.add(more -> more.vertical(first));
            case 'p' -> editor.add(more -> more.perpendicular(first, second));
            case 'e' -> editor.add(more -> more.equal(first, second));
            case 'l' -> {
                Segment segment = figure.segment(first);
                editor.add(more -> more.length(first, Math.rint(segment.start().distanceTo(segment.end()))));
            }
            case 'x' -> {
                // With nothing selected, the newest constraint of a conflict goes.
                if (selected.isEmpty() && !conflicting.isEmpty()) editor.remove(conflicting.get(conflicting.size() - 1));
                else editor.remove(first);
            }
            case 'z' -> editor.undo();
            default -> {}
        }
    }

    /** Makes a change, and takes stock. While there is no figure, the last one stays on show. */
    private void edit(Runnable change) {
        try {
            change.run();
            figure = editor.figure().orElse(figure);
            Diagnosis diagnosis = editor.diagnosis();
            moving = diagnosis.moving();
            conflicting = diagnosis.conflictingConstraints().stream().flatMap(List::stream).toList();
            status = !conflicting.isEmpty() ? "In conflict: " + conflicting
                    : editor.figure().isEmpty() ? editor.message()
                    : !diagnosis.redundant().isEmpty() ? "Redundant: " + diagnosis.redundantConstraints()
                    : "Degrees of freedom: " + diagnosis.dof();
        } catch (TrammelException e) {
            status = e.getMessage().lines().findFirst().orElse("");
        }
        selected.clear();
        repaint();
    }

    private Point position(MouseEvent event) {
        return new Point((event.getX() - getWidth() / 2) / SCALE, (getHeight() / 2 - event.getY()) / SCALE);
    }

    private List<Element> elements() {
        return figure == null ? List.of() : figure.elements();
    }

    /** Any object as straight pieces on the screen. A point is one of no length. */
    private List<Line2D> pieces(Element element) {
        Point dot = element.kind() == Element.Kind.POINT ? figure.point(element.name()) : null;
        return (dot != null ? List.of(List.of(dot, dot)) : figure.polylines(element.name(), 0.2 / SCALE)).stream()
                .flatMap(path -> IntStream.range(1, path.size()).mapToObj(i -> piece(path.get(i - 1), path.get(i))))
                .toList();
    }

    private Line2D piece(Point a, Point b) {
        int x = getWidth() / 2, y = getHeight() / 2;
        return new Line2D.Double(x + a.x() * SCALE, y - a.y() * SCALE, x + b.x() * SCALE, y - b.y() * SCALE);
    }

    private String objectAt(Point at, boolean onlyPoints) {
        return elements().stream()
                .filter(element -> !onlyPoints || element.kind() == Element.Kind.POINT)
                .filter(element -> pieces(element).stream().anyMatch(piece -> piece.ptSegDist(piece(at, at).getP1()) < 8))
                .min(Comparator.comparing(Element::kind))
                .map(Element::name)
                .orElse(null);
    }

    @Override protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D pen = (Graphics2D) graphics;
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        for (Element element : elements()) {
            boolean blamed = conflicting.stream().anyMatch(constraint -> constraint.objects().contains(element.name()));
            pen.setColor(blamed ? Color.RED : selected.contains(element.name()) ? Color.ORANGE
                    : moving.contains(element.name()) ? Color.BLUE : Color.BLACK);
            pen.setStroke(new BasicStroke(element.construction() ? 1 : 3));
            for (Line2D piece : pieces(element)) {
                pen.draw(element.kind() == Element.Kind.POINT ? new Ellipse2D.Double(piece.getX1() - 3, piece.getY1() - 3, 6, 6) : piece);
            }
        }
        pen.setColor(Color.GRAY);
        if (drawing && to != null) pen.draw(piece(from, to));
        pen.drawString(HELP, 10, 20);
        pen.drawString(status, 10, 40);
    }

    @Override public String toString() {
        return status + "\n" + editor.sketch().text();
    }

    public static void main(String[] files) {
        Sketch sketch = files.length > 0 ? Sketch.read(Path.of(files[0])) : Sketch.builder().build();
        SwingUtilities.invokeLater(() -> {
            JFrame window = new JFrame("Sketcher");
            window.add(new Sketcher(sketch));
            window.setSize(1100, 700);
            window.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
            window.setVisible(true);
        });
    }
}
