package org.mmsweep.model.perception;

import java.util.ArrayList;
import java.util.List;

/** The shadows that walls cast, from a light at the origin, on lines of constant positive y. */
final class Shadows {
  /** A wall that rises from (lowX, lowY) to (highX, highY). */
  private record Wall(double lowX, double lowY, double highX, double highY) {}

  private static final double JUST_AHEAD_M = 1e-9;

  private final List<Wall> walls = new ArrayList<>();
  private double[] from = new double[0];
  private double[] to = new double[0];

  /** Adds what lies at positive y of the part of a wall between two fractions of its length. */
  void addWall(double x1, double y1, double x2, double y2, double start, double end) {
    double ax = x1 + start * (x2 - x1);
    double ay = y1 + start * (y2 - y1);
    double bx = x1 + end * (x2 - x1);
    double by = y1 + end * (y2 - y1);
    Wall wall = ay <= by ? new Wall(ax, ay, bx, by) : new Wall(bx, by, ax, ay);
    if (wall.highY > JUST_AHEAD_M) {
      walls.add(
          wall.lowY >= JUST_AHEAD_M
              ? wall
              : new Wall(xAt(wall, JUST_AHEAD_M), JUST_AHEAD_M, wall.highX, wall.highY));
    }
  }

  /** Casts the shadows on a line, sorts them by their left ends, and returns how many there are. */
  int castOn(double y) {
    if (from.length < walls.size()) {
      from = new double[walls.size()];
      to = new double[walls.size()];
    }
    int count = 0;
    for (Wall wall : walls) {
      if (wall.lowY < y) {
        double a = wall.lowX * y / wall.lowY;
        double b = wall.highY <= y ? wall.highX * y / wall.highY : xAt(wall, y);
        double left = a < b ? a : b;
        int at = count++;
        for (; at > 0 && from[at - 1] > left; at--) {
          from[at] = from[at - 1];
          to[at] = to[at - 1];
        }
        from[at] = left;
        to[at] = a < b ? b : a;
      }
    }
    return count;
  }

  double from(int shadow) {
    return from[shadow];
  }

  double to(int shadow) {
    return to[shadow];
  }

  private static double xAt(Wall wall, double y) {
    return wall.lowX + (y - wall.lowY) / (wall.highY - wall.lowY) * (wall.highX - wall.lowX);
  }
}
