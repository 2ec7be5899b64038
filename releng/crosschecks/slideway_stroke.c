/*
 * The profiled slideway through turns of a crank, with the oil conserved. It gives the expected
 * values of StrokeOilTest, and shares neither code nor scheme with Waybench.
 *
 *   cc -O3 -ffast-math -o /tmp/stroke slideway_stroke.c -lm
 *   /tmp/stroke LEVEL STROKE_MM RPM LOAD_N RAM_FORCE_N LAND_MM GROOVES
 *
 * Waybench lets the oil flow through cells that are fixed to the slider. Here evenly spaced points
 * travel with the oil, at half the sliding speed, so nothing is carried from point to point but by
 * pressure. A point that is outside the section is flooded. Each step is an obstacle problem: the
 * pressure is positive only where the oil fills the gap. Turns are repeated, with no extrapolation,
 * until the thinnest film stands still.
 *
 * Level n has 40 n points on a taper's length, 8 n + 8 lines on half the circumference and 240 n
 * steps a turn. Lengths are in taper lengths, films in radial clearances and pressures in
 * viscosity (L/c)^2 per second.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DIAMETER 0.1
#define CLEARANCE 150e-6 /* on the radius */
#define DEPTH (45e-6 / CLEARANCE)
#define TAPER 0.03
#define SECTIONS 2
#define VISCOSITY 0.05
#define ROD 4.0 /* in crank radii */
#define RADIUS (DIAMETER / 2 / TAPER)
#define PRESSURE (VISCOSITY * TAPER * TAPER / CLEARANCE / CLEARANCE)
#define MOST_LINES 128

/* Point i lies at x = (i - margin) dx + facing * shift. Its line j is at index i * lines + j. */
typedef struct {
  int facing;
  double *oil, *next, *pressure;
  char *full;
} Section;

static int points, margin, lines, grooves, *number, *first;
static double dx, dt, length, angle[MOST_LINES], edge[MOST_LINES + 1], cosine[MOST_LINES];
static double edgeCosine[MOST_LINES + 1], *east, *north, *diagonal, *excess, *factor, *work;

/* The taper's depth, as a mean over a point's width. */
static double profile(double x) {
  double a = fmax(1 - x + dx / 2, 0), b = fmax(1 - x - dx / 2, 0);
  return DEPTH * (a * a - b * b) / (2 * dx);
}

static double cube(double h) { return h * h * h; }

/* Solves for the pressures of the full points from..to, by Cholesky's method. */
static void solveFull(Section *s, int from, int to) {
  int n = 0, w = lines;
  for (int k = from; k < to; k++) {
    number[k] = s->full[k] ? n++ : -1;
    if (!s->full[k]) continue;
    int r = n - 1, west = k - lines >= from ? number[k - lines] : -1;
    int south = k % lines ? number[k - 1] : -1;
    first[r] = west >= 0 ? west : south >= 0 ? south : r;
    double *row = factor + (long)r * w + w, sum = excess[k], pivot = diagonal[k];
    for (int c = first[r]; c < r; c++) row[c] = 0;
    if (west >= 0) row[west] = -east[k - lines];
    if (south >= 0) row[south] = -north[k - 1];
    for (int c = first[r]; c < r; c++) {
      double *other = factor + (long)c * w + w, value = row[c];
      for (int m = first[r] > first[c] ? first[r] : first[c]; m < c; m++) value -= row[m] * other[m];
      row[c] = value *= other[c];
      pivot -= value * value;
      sum -= value * work[c];
    }
    row[r] = 1 / sqrt(pivot);
    work[r] = sum * row[r];
  }
  for (int r = n - 1; r >= 0; r--) {
    double *row = factor + (long)r * w + w, value = work[r] *= row[r];
    for (int c = first[r]; c < r; c++) work[c] -= row[c] * value;
  }
  for (int k = from; k < to; k++) s->pressure[k] = s->full[k] ? work[number[k]] : 0;
}

/* The load of a section in a step, from the shift and eccentricity at its middle and its end. */
static double carry(Section *s, double midShift, double mid, double endShift, double end) {
  int from = -1, to = 0;
  for (int i = 0; i < points; i++) {
    double x = (i - margin) * dx + s->facing * midShift;
    double gap = 1 + profile((i - margin) * dx + s->facing * endShift);
    for (int j = 0; j < lines; j++) s->next[i * lines + j] = gap - end * cosine[j];
    if (x < 1e-9 || x > length - 1e-9) {
      memset(s->pressure + i * lines, 0, lines * sizeof(double));
      continue;
    }
    if (from < 0) from = i * lines;
    to = (i + 1) * lines;
    double behind = fmin(dx, x), ahead = fmin(dx, length - x), here = 1 + profile(x);
    double back = 1 + profile(x - behind / 2), front = 1 + profile(x + ahead / 2), below = 0;
    for (int j = 0, k = i * lines; j < lines; j++, k++) {
      double width = RADIUS * (edge[j + 1] - edge[j]);
      int groove = grooves && j + 1 == lines / 2;
      double above = j + 1 == lines ? 0
          : cube(here - mid * edgeCosine[j + 1]) * dx / (12 * RADIUS * (angle[j + 1] - angle[j]));
      if (groove) above *= 2;
      north[k] = groove ? 0 : above;
      east[k] = cube(front - mid * cosine[j]) * width / (12 * ahead);
      diagonal[k] = east[k] + cube(back - mid * cosine[j]) * width / (12 * behind) + above + below;
      excess[k] = (s->oil[k] - s->next[k]) * width * dx / dt;
      below = above;
    }
  }
  double *p = s->pressure, load = 0;
  for (int changed = 1, last = 0; !last;) {
    last = !changed;
    if (changed) solveFull(s, from, to);
    changed = 0;
    for (int row = from; row < to; row += lines) {
      for (int j = 0, k = row; j < lines; j++, k++) {
        double area = RADIUS * (edge[j + 1] - edge[j]) * dx;
        if (s->full[k]) {
          if (last) load += p[k] * cosine[j] * area / RADIUS;
          else if (p[k] * diagonal[k] * dt < -1e-11 * area) s->full[k] = 0, changed = 1;
          continue;
        }
        double over = excess[k] + east[k] * p[k + lines] + north[k] * p[k + 1]
            + east[k - lines] * p[k - lines] + north[k - 1] * p[k - 1];
        if (last) s->next[k] += over * dt / area;
        else if (over * dt > 1e-11 * area) s->full[k] = 1, changed = 1;
      }
    }
  }
  return load * PRESSURE * TAPER * DIAMETER * SECTIONS;
}

static double *array(long size) { return calloc(size, sizeof(double)); }

/* The ram's way from the dead centre, in crank radii. */
static double way(double phi) { return 1 - cos(phi) + sqrt(ROD * ROD - pow(sin(phi), 2)) - ROD; }

int main(int count, char **arguments) {
  if (count != 8) return fputs("LEVEL STROKE_MM RPM LOAD_N RAM_FORCE_N LAND_MM GROOVES\n", stderr), 2;
  int level = atoi(arguments[1]), steps = 240 * level;
  double crank = atof(arguments[2]) / 2000 / TAPER, side = atof(arguments[4]), ram = atof(arguments[5]);
  length = 1 + atof(arguments[6]) / 1000 / TAPER;
  grooves = atoi(arguments[7]);
  dt = 60 / atof(arguments[3]) / steps;
  dx = 1.0 / (40 * level);
  lines = 8 * level + 8;
  if (level < 1 || lines > MOST_LINES) return fputs("The level must be 1 to 15\n", stderr), 2;
  margin = crank / dx + 3;
  points = length / dx + 2 * margin;
  /* The lines crowd towards both ends of the load's diameter. */
  for (int j = 0; j <= 2 * lines; j++) {
    double even = M_PI * j / (2 * lines), theta = even - 0.42 * sin(2 * even);
    if (j % 2) angle[j / 2] = theta, cosine[j / 2] = cos(theta);
    else edge[j / 2] = theta, edgeCosine[j / 2] = cos(theta);
  }
  long size = (long)points * lines;
  east = array(size), north = array(size), diagonal = array(size), excess = array(size);
  work = array(size), factor = array((size + 1) * (lines + 1));
  number = calloc(size, sizeof(int)), first = calloc(size, sizeof(int));
  double u = side ? 1.5 : 0, change = 0, slope = 1e5, before = 0; /* u = atanh(eccentricity) */
  Section both[2];
  for (int n = 0; n < 2; n++) {
    both[n] = (Section){1 - 2 * n, array(size), array(size), array(size), calloc(size, 1)};
    for (long k = 0; k < size; k++)
      both[n].oil[k] = 1 + profile((k / lines - margin) * dx) - tanh(u) * cosine[k % lines];
  }
  for (int turn = 1; turn <= 200; turn++) {
    double thinnest = 1, where = 0, peak = 0;
    for (int step = 0; step < steps; step++) {
      double phi = 2 * M_PI * (step + 0.5) / steps, end = 2 * M_PI * (step + 1) / steps;
      double load = side + ram * tan(asin(sin(phi) / ROD));
      double low = -5, high = 5, next = u + fmax(-0.1, fmin(0.1, change)), last = 0, lastMiss = 0;
      for (int tries = 0;; tries++) { /* secants within a bracket */
        double miss = -load;
        for (int n = 0; n < 2; n++)
          miss += carry(both + n, crank * way(phi) / 2, tanh((u + next) / 2), crank * way(end) / 2, tanh(next));
        if (fabs(miss) < 1e-3 * fabs(load) || high - low < 1e-8) break;
        if (miss > 0) high = next; else low = next;
        if (tries) slope = fmax((miss - lastMiss) / (next - last), 1e-3);
        last = next, lastMiss = miss;
        next -= fmax(-0.3, fmin(0.3, miss / slope));
        if (next <= low || next >= high || (tries > 8 && high - low < 1)) next = (low + high) / 2;
      }
      change = next - u, u = next;
      for (int n = 0; n < 2; n++) {
        memcpy(both[n].oil, both[n].next, size * sizeof(double));
        for (long k = 0; k < size; k++) peak = fmax(peak, both[n].pressure[k]);
      }
      if (1 - fabs(tanh(u)) < thinnest) thinnest = 1 - fabs(tanh(u)), where = end;
    }
    if (fabs(thinnest / before - 1) < 5e-4) {
      printf("%.4f um at %.1f deg, %.2f MPa, %d turns\n", thinnest * CLEARANCE * 1e6,
             where * 180 / M_PI, peak * PRESSURE / 1e6, turn);
      return 0;
    }
    before = thinnest;
  }
  return fputs("The turns do not settle\n", stderr), 1;
}
