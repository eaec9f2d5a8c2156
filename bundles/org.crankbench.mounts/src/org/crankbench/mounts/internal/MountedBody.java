package org.crankbench.mounts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.crankbench.model.units.Units;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A rigid body on springs, for small motions, in SI. Its coordinates q are the translation of its centre of gravity and
 * its rotations about x (from y towards z), y (z towards x) and z (x towards y, which is against the crank's rotation).
 * Spring 3i + a is axis a of mount i, and deflects by its row of B times q. So the stiffness is K = Bᵀ k B.
 */
final class MountedBody {
    static final int FREEDOMS = 6;

    private final Body body;
    private final double spin;
    private final List<Support> supports;
    private final double[][] rows;

    MountedBody(Body body, double spin, List<Support> supports) {
        this.body = body;
        this.spin = spin;
        this.supports = supports;
        rows = supports.stream()
                .flatMap(support ->
                        Arrays.stream(support.deflections(body.centre()).getData()))
                .toArray(double[][]::new);
    }

    Body body() {
        return body;
    }

    List<Support> supports() {
        return supports;
    }

    int springs() {
        return rows.length;
    }

    Isolator isolator(int spring) {
        return supports.get(spring / 3).isolator();
    }

    double deflection(int spring, double[] motion) {
        double sum = 0;
        for (int i = 0; i < FREEDOMS; i++) {
            sum += rows[spring][i] * motion[i];
        }
        return sum;
    }

    /** Bᵀ k B, for something that each type of mount has along each of its axes. */
    RealMatrix matrix(ToDoubleBiFunction<Isolator, Integer> coefficient) {
        double[][] sum = new double[FREEDOMS][FREEDOMS];
        for (int spring = 0; spring < rows.length; spring++) {
            double value = coefficient.applyAsDouble(isolator(spring), spring % 3);
            for (int i = 0; i < FREEDOMS; i++) {
                for (int j = 0; j < FREEDOMS; j++) {
                    sum[i][j] += value * (rows[spring][i] * rows[spring][j]);
                }
            }
        }
        return MatrixUtils.createRealMatrix(sum);
    }

    /**
     * G in M q̈ + Ω G q̇ + K q = F at the crank speed Ω. The rotor's angular momentum is −JΩ along z, and turning it takes the
     * moment θ̇ × H.
     */
    RealMatrix gyroscopic() {
        RealMatrix matrix = MatrixUtils.createRealMatrix(FREEDOMS, FREEDOMS);
        matrix.setEntry(3, 4, -spin);
        matrix.setEntry(4, 3, spin);
        return matrix;
    }

    /** The motion under the body's weight and the reaction to a torque that leaves it in the crank's sense of rotation. */
    double[] rest(double torque) {
        RealVector load = new ArrayRealVector(new double[] {0, -body.mass() * Units.STANDARD_GRAVITY, 0, 0, 0, torque});
        return new LUDecomposition(matrix((isolator, axis) -> isolator.stiffness()[axis]))
                .getSolver()
                .solve(load)
                .toArray();
    }
}
