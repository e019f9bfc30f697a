package io.enginesql.function.internal.aggregate.accumulator;

/**
 * Sums of powers of the distances from the mean, updated as Welford and Pébay describe, so that
 * large values with a small spread lose no precision.
 */
public enum Moments {
  /** Up to the second power of one variable. */
  SPREAD(3) {
    @Override
    void add(double[] state, int at, double x, double unused) {
      double delta = x - state[at + MEAN];
      double step = delta / ++state[at + COUNT];
      state[at + MEAN] += step;
      state[at + SQUARES] += delta * (delta - step);
    }

    @Override
    void merge(double[] state, int at, double[] more) {
      double count = state[at + COUNT];
      double delta = more[MEAN] - state[at + MEAN];
      double step = delta / (count + more[COUNT]);
      state[at + COUNT] += more[COUNT];
      state[at + MEAN] += step * more[COUNT];
      state[at + SQUARES] =
          state[at + SQUARES] + more[SQUARES] + delta * step * count * more[COUNT];
    }
  },

  /** Up to the fourth power of one variable. */
  SHAPE(5) {
    @Override
    void add(double[] state, int at, double x, double unused) {
      double delta = x - state[at + MEAN];
      SPREAD.add(state, at, x, x);
      double step = delta / state[at + COUNT];
      double squares = state[at + SQUARES];
      state[at + CUBES] += delta * (delta * delta - step * step) - 3 * step * squares;
      state[at + FOURTHS] +=
          delta * (delta * delta * delta - step * step * step)
              - 4 * step * state[at + CUBES]
              - 6 * step * step * squares;
    }

    @Override
    void merge(double[] state, int at, double[] more) {
      double left = state[at + COUNT];
      double right = more[COUNT];
      double delta = more[MEAN] - state[at + MEAN];
      double step = delta / (left + right);
      double shift = delta * step * step * left * right;
      state[at + FOURTHS] +=
          more[FOURTHS]
              + shift * step * (left * left - left * right + right * right)
              + 6
                  * step
                  * step
                  * (left * left * more[SQUARES] + right * right * state[at + SQUARES])
              + 4 * step * (left * more[CUBES] - right * state[at + CUBES]);
      state[at + CUBES] +=
          more[CUBES]
              + shift * (left - right)
              + 3 * step * (left * more[SQUARES] - right * state[at + SQUARES]);
      SPREAD.merge(state, at, more);
    }
  },

  /** The squares of two variables, and their products. */
  PAIR(6) {
    @Override
    void add(double[] state, int at, double x, double y) {
      double deltaX = x - state[at + MEAN];
      double deltaY = y - state[at + OTHER_MEAN];
      SPREAD.add(state, at, x, x);
      double step = deltaY / state[at + COUNT];
      state[at + OTHER_MEAN] += step;
      state[at + OTHER_SQUARES] += deltaY * (deltaY - step);
      state[at + PRODUCTS] += deltaX * (y - state[at + OTHER_MEAN]);
    }

    @Override
    void merge(double[] state, int at, double[] more) {
      double pairs = state[at + COUNT] * more[COUNT];
      double deltaY = more[OTHER_MEAN] - state[at + OTHER_MEAN];
      double step = deltaY / (state[at + COUNT] + more[COUNT]);
      state[at + PRODUCTS] += more[PRODUCTS] + (more[MEAN] - state[at + MEAN]) * step * pairs;
      state[at + OTHER_MEAN] += step * more[COUNT];
      state[at + OTHER_SQUARES] += more[OTHER_SQUARES] + deltaY * step * pairs;
      SPREAD.merge(state, at, more);
    }
  };

  public static final int COUNT = 0;
  public static final int MEAN = 1;
  public static final int SQUARES = 2;
  public static final int CUBES = 3;
  public static final int FOURTHS = 4;
  public static final int OTHER_MEAN = 3;
  public static final int OTHER_SQUARES = 4;
  public static final int PRODUCTS = 5;

  final int width;

  Moments(int width) {
    this.width = width;
  }

  abstract void add(double[] state, int at, double x, double y);

  /** Adds the moments of other rows. Neither side is empty. */
  abstract void merge(double[] state, int at, double[] more);
}
