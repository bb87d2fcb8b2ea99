package trammel.algebra.roots;

import java.util.ArrayList;
import java.util.List;

/**
 * A real polynomial of degree two at most. It is kept as the sum of products that it was written as, because those
 * factors bound the number of roots far better than its degree does.
 */
record Quadric(List<Product> products, Affine rest) {
    /** A weighted product of two forms that have no constant. */
    record Product(double weight, Affine left, Affine right) {
        double size() {
            return Math.abs(weight) * left.slope() * right.slope();
        }
    }

    static Quadric of(Affine form) {
        return new Quadric(List.of(), form);
    }

    static Quadric constant(double value) {
        return of(Affine.constant(value));
    }

    static Quadric product(Affine a, Affine b) {
        Product product = new Product(1, a.without(0), b.without(0));
        Affine rest = b.times(a.get(0)).plus(b.get(0), product.left());
        return new Quadric(product.size() == 0 ? List.of() : List.of(product), rest);
    }

    /** This plus a multiple of another. */
    Quadric plus(double factor, Quadric other) {
        List<Product> sum = new ArrayList<>(products);
        if (factor != 0) {
            other.products.forEach(term -> sum.add(new Product(factor * term.weight(), term.left(), term.right())));
        }
        return new Quadric(sum, rest.plus(factor, other.rest));
    }

    Quadric times(double factor) {
        return constant(0).plus(factor, this);
    }

    Quadric substitute(int variable, Affine value) {
        Quadric result = of(rest.substitute(variable, value));
        for (Product term : products) {
            Affine left = term.left().substitute(variable, value);
            result = result.plus(term.weight(), product(left, term.right().substitute(variable, value)));
        }
        return result;
    }

    boolean isConstant() {
        return products.isEmpty() && rest.leading() == 0;
    }

    /** Whether its products, if it has any, cancel. */
    boolean isLinear() {
        int length = 0;
        for (Product term : products) {
            length =
                    Math.max(length, Math.max(term.left().length(), term.right().length()));
        }
        for (int i = 1; i < length; i++) {
            Affine derivative = Affine.ZERO;
            for (Product term : products) {
                derivative = derivative
                        .plus(term.weight() * term.left().get(i), term.right())
                        .plus(term.weight() * term.right().get(i), term.left());
            }
            if (derivative.leading() != 0) {
                return false;
            }
        }
        return true;
    }

    boolean uses(int variable) {
        return rest.get(variable) != 0
                || products.stream()
                        .anyMatch(term ->
                                term.left().get(variable) != 0 || term.right().get(variable) != 0);
    }

    /** The size of its terms of degree two. */
    double curvature() {
        return products.stream().mapToDouble(Product::size).max().orElse(0);
    }

    /** The size of its largest term, where the variables are about 1. */
    double size() {
        return Math.max(curvature(), Math.max(rest.slope(), Math.abs(rest.get(0))));
    }

    double at(double[] point) {
        double sum = rest.at(point);
        for (Product term : products) {
            sum += term.weight() * term.left().at(point) * term.right().at(point);
        }
        return sum;
    }
}
